<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model and not reviewed by a native speaker. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>TIRkit</name>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Temperature and emissivity (ARTEMISS)</source>
      <translation>Temperatura y emisividad (ARTEMISS)</translation>
    </message>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Finds the temperature at which a pixel's emissivity spectrum is smoothest.</source>
      <translation>Busca la temperatura a la que el espectro de emisividad de un píxel es más suave.</translation>
    </message>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Surfaces reflect the sky, whose spectrum has narrow peaks from water vapour. At a wrong temperature, these peaks show in the emissivity. ARTEMISS (Borel 2008) searches for the temperature at which they vanish. Bands in which the air absorbs much count less, which suits an aircraft.</source>
      <translation>Las superficies reflejan el cielo, cuyo espectro tiene picos estrechos del vapor de agua. Con una temperatura errónea, esos picos aparecen en la emisividad. ARTEMISS (Borel 2008) busca la temperatura a la que desaparecen. Las bandas en las que el aire absorbe mucho cuentan menos, lo que conviene a un avión.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Atmosphere from conditions</source>
      <translation>Atmósfera a partir de las condiciones</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Computes transmittance, path radiance and sky radiance for a sensor's bands.</source>
      <translation>Calcula la transmitancia, la radiancia de trayectoria y la radiancia del cielo para las bandas de un sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Transmittance is the share of the ground's radiation that passes the air. Path radiance is what the air adds, and sky radiance is what it sends down to the ground. They are computed from the absorption of water vapour, carbon dioxide, ozone and the trace gases, for a clear sky with 30 km of visibility. No other software is needed.</source>
      <translation>La transmitancia es la parte de la radiación del suelo que atraviesa el aire. La radiancia de trayectoria es lo que el aire añade, y la radiancia del cielo, lo que envía hacia el suelo. Se calculan a partir de la absorción del vapor de agua, el dióxido de carbono, el ozono y los gases traza, para un cielo despejado con 30 km de visibilidad. No se necesita ningún otro programa.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>The bands come from a raster, a sensor preset or a band table.</source>
      <translation>Las bandas proceden de un ráster, un sensor predefinido o una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Spectrum</source>
      <translation>Espectro</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>A finer atmosphere table that does not depend on the sensor: from 7 to 14 µm, with a band 2 nm wide every 1 nm.</source>
      <translation>Una tabla de atmósfera más fina que no depende del sensor: de 7 a 14 µm, con una banda de 2 nm de ancho cada 1 nm.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Plots of the spectra and the band values.</source>
      <translation>Gráficos de los espectros y de los valores por banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Water vapour (cm)</source>
      <translation>Vapor de agua (cm)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera gain and bias from a blackbody</source>
      <translation>Ganancia y sesgo de la cámara con un cuerpo negro</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Fits a camera's gain and bias to its readings of a blackbody.</source>
      <translation>Ajusta la ganancia y el sesgo de una cámara a sus lecturas de un cuerpo negro.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>A blackbody is a calibration source of known temperature. The fit is: true temperature = gain · reading + bias, in °C (Torres-Rua 2017). Enter both numbers as the camera gain and bias when you correct or calibrate a map.</source>
      <translation>Un cuerpo negro es una fuente de calibración de temperatura conocida. El ajuste es: temperatura real = ganancia · lectura + sesgo, en °C (Torres-Rua 2017). Introduzca ambos números como ganancia y sesgo de la cámara al corregir o calibrar un mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Let the camera warm up first, and cover the temperatures that you expect in the field. Give the blackbody's emissivity from its certificate, and the temperature of the room.</source>
      <translation>Deje primero que la cámara se caliente y abarque las temperaturas que espera en campo. Indique la emisividad del cuerpo negro según su certificado y la temperatura de la sala.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Table of readings</source>
      <translation>Tabla de lecturas</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>A CSV file with the columns camera and blackbody, in °C or K.</source>
      <translation>Un archivo CSV con las columnas camera y blackbody, en °C o K.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Emissivity of the blackbody</source>
      <translation>Emisividad del cuerpo negro</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>From its certificate: 0.95 for many plates, and nearly 1 for a cavity.</source>
      <translation>Según su certificado: 0.95 para muchas placas y casi 1 para una cavidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Emissivity set in the camera</source>
      <translation>Emisividad configurada en la cámara</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Keep it at 1, in the laboratory and in flight.</source>
      <translation>Manténgala en 1, en el laboratorio y en vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Reflected temperature (°C)</source>
      <translation>Temperatura reflejada (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>The temperature of the room, which a blackbody with an emissivity below 1 reflects. Empty: the reflection is ignored, as in Torres-Rua (2017). The bias then comes out 0.75 K too low for each 0.01 by which the emissivity is below 1.</source>
      <translation>La temperatura de la sala, que refleja un cuerpo negro con emisividad inferior a 1. Vacío: se ignora la reflexión, como en Torres-Rua (2017). El sesgo resulta entonces 0,75 K demasiado bajo por cada 0,01 que la emisividad quede por debajo de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Each reading with its residual.</source>
      <translation>Cada lectura con su residuo.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>The fit with its bounds, and the residual plot.</source>
      <translation>El ajuste con sus límites de confianza y el gráfico de residuos.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera gain</source>
      <translation>Ganancia de la cámara</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera bias (°C)</source>
      <translation>Sesgo de la cámara (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Brightness temperature</source>
      <translation>Temperatura de brillo</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Converts each band's radiance to the temperature that a perfect emitter would need to give it.</source>
      <translation>Convierte la radiancia de cada banda en la temperatura que necesitaría un emisor perfecto para producirla.</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>It is a quick check of a cube's calibration and unit. It is not the surface temperature: neither atmosphere nor emissivity is corrected.</source>
      <translation>Es una comprobación rápida de la calibración y la unidad de un cubo. No es la temperatura superficial: no se corrigen ni la atmósfera ni la emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>One band for each band of the cube.</source>
      <translation>Una banda por cada banda del cubo.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Collect spectra</source>
      <translation>Recopilar espectros</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Builds a spectral library from polygons drawn on an emissivity cube.</source>
      <translation>Crea una biblioteca espectral a partir de polígonos dibujados sobre un cubo de emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Polygons with the same name give one mean spectrum. Draw them well inside uniform ground whose material you know, and give the result to the mineral and material map as its library.</source>
      <translation>Los polígonos con el mismo nombre dan un único espectro medio. Dibújelos bien dentro de un terreno uniforme cuyo material conozca y use el resultado como biblioteca en el mapa de minerales y materiales.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>A pixel counts if its centre is inside. A point takes the pixel under it.</source>
      <translation>Un píxel cuenta si su centro queda dentro. Un punto toma el píxel que tiene debajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Name field</source>
      <translation>Campo de nombre</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>The field that names the material. Empty: each polygon gives a spectrum.</source>
      <translation>El campo que da nombre al material. Vacío: cada polígono da un espectro.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Spectral library</source>
      <translation>Biblioteca espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>The column wavelength_um, then the emissivity of each material.</source>
      <translation>La columna wavelength_um y, a continuación, la emisividad de cada material.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Compare times</source>
      <translation>Comparar momentos</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Lines up temperature maps of several times, and shows what changed.</source>
      <translation>Alinea mapas de temperatura de varios momentos y muestra qué ha cambiado.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The first raster sets the grid. The others may have any grid, coordinate system and unit, and are shifted to match it. If a raster has several bands, each band is taken as a map of another time.</source>
      <translation>El primer ráster fija la cuadrícula. Los demás pueden tener cualquier cuadrícula, sistema de coordenadas y unidad, y se desplazan para coincidir con él. Si un ráster tiene varias bandas, cada una se toma como el mapa de otro momento.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A camera's bias can change by kelvins between flights (Pech 2013). Calibrate each map before you trust a difference.</source>
      <translation>El sesgo de una cámara puede variar varios kelvin entre vuelos (Pech 2013). Calibre cada mapa antes de fiarse de una diferencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Temperature rasters</source>
      <translation>Rásteres de temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Two or more, in order of time. Drag them in the list to order them.</source>
      <translation>Dos o más, en orden cronológico. Arrástrelos en la lista para ordenarlos.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Polygons to give statistics for, in any coordinate system.</source>
      <translation>Polígonos para los que calcular estadísticas, en cualquier sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Name of the zone</source>
      <translation>Nombre de la zona</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Polygons with the same name are one zone. Empty: a field "name", or the id.</source>
      <translation>Los polígonos con el mismo nombre forman una zona. Vacío: un campo «name», o el id.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Plane in the difference</source>
      <translation>Plano en la diferencia</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A drone mosaic is often too warm on one side, which looks like a change between flights. A plane is fitted to each later map minus the first, to measure that. Removing the plane also removes any true change that runs evenly across the site.</source>
      <translation>Un mosaico de dron suele ser demasiado cálido en un lado, lo que parece un cambio entre vuelos. Para medirlo, se ajusta un plano a cada mapa posterior menos el primero. Al eliminar el plano se elimina también cualquier cambio real que recorra el lugar de manera uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Measure and warn</source>
      <translation>Medir y avisar</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Remove its slope</source>
      <translation>Eliminar su pendiente</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Remove its slope and its mean</source>
      <translation>Eliminar su pendiente y su media</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Hot-spot threshold (K above the mean)</source>
      <translation>Umbral de punto caliente (K sobre la media)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Empty: two standard deviations of each map, and at least 1 K.</source>
      <translation>Vacío: dos desviaciones estándar de cada mapa, y al menos 1 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Smallest hot spot (m²)</source>
      <translation>Área mínima de punto caliente (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Empty: nine pixels.</source>
      <translation>Vacío: nueve píxeles.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Largest shift (m)</source>
      <translation>Desplazamiento máximo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>0 leaves the rasters where they are. Empty: 10 m, and at least 16 pixels.</source>
      <translation>0 deja los rásteres donde están. Vacío: 10 m, y al menos 16 píxeles.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Differences from</source>
      <translation>Diferencias respecto a</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The time that is subtracted from each later one.</source>
      <translation>El momento que se resta de cada uno de los posteriores.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The first time</source>
      <translation>El primer momento</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The previous time</source>
      <translation>El momento anterior</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Stack</source>
      <translation>Ráster apilado</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A band for each time, on one grid.</source>
      <translation>Una banda por momento, en una misma cuadrícula.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Differences</source>
      <translation>Diferencias</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>In K; positive is warmer later.</source>
      <translation>En K; positivo significa más caliente después.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Statistics</source>
      <translation>Estadísticas</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A row for each zone and time.</source>
      <translation>Una fila por zona y momento.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Hot spots</source>
      <translation>Puntos calientes</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The heat islands of each time, with their area and temperature.</source>
      <translation>Las islas de calor de cada momento, con su área y su temperatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Temperatures, shifts, hot spots and zones.</source>
      <translation>Temperaturas, desplazamientos, puntos calientes y zonas.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Largest slope of a difference, as measured (K)</source>
      <translation>Mayor pendiente de una diferencia, según se midió (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Compensate for the atmosphere</source>
      <translation>Compensar la atmósfera</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Removes what the air between ground and sensor absorbs and emits.</source>
      <translation>Elimina lo que absorbe y emite el aire entre el terreno y el sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>The result is the radiance that leaves the surface, which still includes the sky that the surface reflects. You do not need this step before the temperature and emissivity tools. If you give them this result, they correct only for the reflected sky.</source>
      <translation>El resultado es la radiancia que sale de la superficie, que aún incluye el cielo reflejado. No necesita este paso antes de las herramientas de temperatura y emisividad. Si les da este resultado, solo corrigen el cielo reflejado.</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Surface-leaving radiance</source>
      <translation>Radiancia saliente de la superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>In W/(m² sr µm). A band is no-data if the input marks it as bad, or if the air hides the ground in it.</source>
      <translation>En W/(m² sr µm). Una banda queda sin datos si la entrada la marca como defectuosa o si el aire oculta el suelo en ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/defilte.py" />
      <source>Temperature and emissivity (DEFILTE)</source>
      <translation>Temperatura y emisividad (DEFILTE)</translation>
    </message>
    <message>
      <location filename="../algorithms/defilte.py" />
      <source>Surfaces reflect the sky, whose spectrum has narrow peaks from water vapour. At a wrong temperature, these peaks show in the emissivity. DEFILTE (DRDC 2009) searches for the temperature at which they vanish. It suits a sensor on a tripod or a low drone.</source>
      <translation>Las superficies reflejan el cielo, cuyo espectro tiene picos estrechos del vapor de agua. Con una temperatura errónea, esos picos aparecen en la emisividad. DEFILTE (DRDC 2009) busca la temperatura a la que desaparecen. Conviene a un sensor en trípode o en un dron a baja altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>Atmosphere fitted to the scene</source>
      <translation>Atmósfera ajustada a la escena</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>Finds the atmosphere from the narrow features that the air leaves in the cube's spectra.</source>
      <translation>Determina la atmósfera a partir de los rasgos estrechos que el aire deja en los espectros del cubo.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>It finds the water vapour, the air temperature, and the share of the sky that cloud, walls or trees cover (the grey share). It also finds how far the sensor's bands differ from their stated centres and widths. Each result comes with its uncertainty (one sigma, or standard deviation).</source>
      <translation>Determina el vapor de agua, la temperatura del aire y la parte del cielo que cubren nubes, paredes o árboles (la parte gris). También determina cuánto difieren las bandas del sensor de sus centros y anchos declarados. Cada resultado lleva su incertidumbre (una sigma o desviación típica).</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Map a drone flight</source>
      <translation>Cartografiar un vuelo de dron</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Turns a folder of thermal drone frames into a map of surface temperature.</source>
      <translation>Convierte una carpeta de fotogramas térmicos de dron en un mapa de temperatura superficial.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>It works out where each frame was taken, joins the frames into a mosaic, removes the slow drift of the camera's readings, and corrects for the air and for emissivity. The flying height comes from the frames. One report shows each step and every warning. With zones, such as plots or roofs, it also gives their table.</source>
      <translation>Calcula dónde se tomó cada fotograma, los une en un mosaico, elimina la lenta deriva de las lecturas de la cámara y corrige el aire y la emisividad. La altura de vuelo procede de los fotogramas. Un solo informe muestra cada paso y todas las advertencias. Con zonas, como parcelas o tejados, da también su tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Without ground readings, the map is only as good as the camera's calibration, which can be several kelvin off. Give ground plots to remove that error. The uncertainty says how well its parts can be compared. Plots near the corners shrink it, and so does a long surface of even temperature such as a river.</source>
      <translation>Sin lecturas de campo, el mapa es solo tan bueno como la calibración de la cámara, que puede errar en varios kelvin. Indique parcelas de campo para eliminar ese error. La incertidumbre dice hasta qué punto pueden compararse sus partes. La reducen las parcelas cerca de las esquinas, y también una superficie larga de temperatura uniforme, como un río.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>At the ground during the flight. Empty: typical for the climate.</source>
      <translation>En el suelo durante el vuelo. Vacío: la típica del clima.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The depth of water that all the vapour above the site would give as rain. Empty: taken from the humidity, or else typical for the climate.</source>
      <translation>La altura de agua que daría como lluvia todo el vapor sobre el lugar. Vacío: se toma de la humedad o, si no, el valor típico del clima.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Surface temperature</source>
      <translation>Temperatura superficial</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The corrected map of the flight.</source>
      <translation>El mapa corregido del vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>What the map rests on, each step, and every warning.</source>
      <translation>En qué se basa el mapa, cada paso y todos los avisos.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Uncorrected mosaic</source>
      <translation>Mosaico sin corregir</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The mosaic with the camera's drift removed, but not yet corrected for the air or for emissivity.</source>
      <translation>El mosaico sin la deriva de la cámara, pero aún sin corregir el aire ni la emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Oriented frames</source>
      <translation>Fotogramas orientados</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>A point for each frame, at the camera's position. The imported frames are then saved in a folder beside this layer.</source>
      <translation>Un punto por fotograma, en la posición de la cámara. Los fotogramas importados se guardan entonces en una carpeta junto a esta capa.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>There are zones (ZONES), but their table is not saved. Name it (STATISTICS).</source>
      <translation>Hay zonas (ZONES), pero su tabla no se guarda. Dele un nombre (STATISTICS).</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Thin the frames to this overlap (%)</source>
      <translation>Reducir los fotogramas a este solape (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>80 suits frames taken many times a second. Take-off, landing and turns are then left out too. Empty: every frame is used.</source>
      <translation>80 conviene si se toman muchos fotogramas por segundo. Entonces se omiten también el despegue, el aterrizaje y los giros. Vacío: se usan todos los fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Ground values are true surface temperatures</source>
      <translation>Los valores de campo son temperaturas superficiales reales</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Leave it ticked for contact probes, or for a thermometer set to the surface's emissivity. Clear it for a thermometer set to emissivity 1: the map is then calibrated first, and corrected for emissivity afterwards.</source>
      <translation>Déjelo marcado para sondas de contacto o para un termómetro ajustado a la emisividad de la superficie. Desmárquelo para un termómetro con emisividad 1: el mapa se calibra entonces primero y se corrige por emisividad después.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Frames of radiance cannot be imported. Choose a temperature unit.</source>
      <translation>No se pueden importar fotogramas de radiancia. Elija una unidad de temperatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geocode a flight line</source>
      <translation>Geocodificar una pasada</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Puts scan lines of radiance, temperature, emissivity or classes on a map.</source>
      <translation>Sitúa en un mapa líneas de barrido de radiancia, temperatura, emisividad o clases.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>For an airborne line, give its navigation, an elevation model and the sensor's field of view. If the line came with an IGM or GLT file, give that instead. A HyTES, ECOSTRESS or VIIRS file, or a result made from one, needs nothing else.</source>
      <translation>Para una pasada aérea, indique su navegación, un modelo de elevaciones y el campo de visión del sensor. Si la pasada trae un archivo IGM o GLT, indique este en su lugar. Un archivo de HyTES, ECOSTRESS o VIIRS, o un resultado obtenido de él, no necesita nada más.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Each map pixel takes the nearest measured pixel, so spectra and flags stay as they are. Ground that the sensor did not see stays empty. Geocode last, after the temperature and emissivity are retrieved.</source>
      <translation>Cada píxel del mapa toma el píxel medido más cercano, de modo que los espectros y los indicadores no cambian. El terreno que el sensor no vio queda vacío. Geocodifique al final, tras obtener la temperatura y la emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Raster in scan lines</source>
      <translation>Ráster en líneas de barrido</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>With any number of bands.</source>
      <translation>Con cualquier número de bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Navigation</source>
      <translation>Navegación</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Applanix SBET, or CSV with line or time_s, longitude and latitude or easting and northing, altitude_m, roll_deg, pitch_deg and heading_deg. Navigation by time needs the lines' times, under the advanced parameters.</source>
      <translation>SBET de Applanix, o CSV con line o time_s, longitude y latitude o easting y northing, altitude_m, roll_deg, pitch_deg y heading_deg. La navegación por tiempo necesita los tiempos de las líneas, en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geolocation (IGM or GLT)</source>
      <translation>Geolocalización (IGM o GLT)</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Instead of the navigation: a raster of each pixel's longitude and latitude or easting and northing, or ENVI's lookup table.</source>
      <translation>En lugar de la navegación: un ráster con la longitud y la latitud o las coordenadas este y norte de cada píxel, o la tabla de consulta de ENVI.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Control points</source>
      <translation>Puntos de control</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>To fit the boresight angles and a time offset: about six points, as saved by QGIS's Georeferencer, as gcp_list.txt, or as CSV with column, line, easting and northing.</source>
      <translation>Para ajustar los ángulos de montaje y un desfase de tiempo: unos seis puntos, tal como los guarda el Georreferenciador de QGIS, como gcp_list.txt o como CSV con column, line, easting y northing.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>CRS of the map</source>
      <translation>SRC del mapa</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Empty: that of the DEM, or the local UTM zone.</source>
      <translation>Vacío: el del MDE, o el huso UTM local.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Resolution (m)</source>
      <translation>Resolución (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Empty: the spacing of the pixels across the track. Give all lines of a survey the same. For a CRS in degrees, it may be in degrees.</source>
      <translation>Vacío: la separación de los píxeles transversal a la trayectoria. Use la misma para todas las pasadas de un vuelo. Con un SRC en grados, puede darse en grados.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Resampling</source>
      <translation>Remuestreo</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Bilinear looks smoother, but mixes the spectra of neighbouring pixels.</source>
      <translation>El bilineal se ve más suave, pero mezcla los espectros de píxeles vecinos.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Nearest pixel</source>
      <translation>Píxel más cercano</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Bilinear</source>
      <translation>Bilineal</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geocoded line</source>
      <translation>Pasada geocodificada</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>With the input's bands, unit, classes and style.</source>
      <translation>Con las bandas, la unidad, las clases y el estilo de la entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>The map's grid, and each control point's residual.</source>
      <translation>La malla del mapa y el residuo de cada punto de control.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>RMS residual of the control points (m)</source>
      <translation>Residuo RMS de los puntos de control (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Identify materials (recommended)</source>
      <translation>Identificar materiales (recomendado)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Maps minerals and other materials from an emissivity cube, with a confidence.</source>
      <translation>Cartografía minerales y otros materiales a partir de un cubo de emisividad, con una confianza.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Each pixel gets a group, such as carbonate or urban, and a material where the data can tell. A name is given only if it is more likely right than wrong; otherwise the pixel is unknown. The noise of each band is measured from the cube.</source>
      <translation>Cada píxel recibe un grupo, como carbonato o urbano, y un material cuando los datos lo permiten. Solo se da un nombre si es más probable que sea correcto que erróneo; si no, el píxel es desconocido. El ruido de cada banda se mide en el cubo.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Vegetation and bare metal are recognised too, with any library.</source>
      <translation>También se reconocen la vegetación y el metal desnudo, con cualquier biblioteca.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Materials (empty = the common ones)</source>
      <translation>Materiales (vacío = los comunes)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Names of materials or groups, separated by commas. To add a rare mineral to the built-in ones, write for example: common, wollastonite. To look for every rare one, write: all.</source>
      <translation>Nombres de materiales o grupos, separados por comas. Para añadir un mineral raro a los integrados, escriba por ejemplo: common, wollastonite. Para buscar todos los raros, escriba: all.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Materials</source>
      <translation>Materiales</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>The material of each pixel, or only its group; 0 is unknown.</source>
      <translation>El material de cada píxel, o solo su grupo; 0 es desconocido.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Groups</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>The group of each pixel; 0 is unknown.</source>
      <translation>El grupo de cada píxel; 0 es desconocido.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Confidence</source>
      <translation>Confianza</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>An estimate, from 0 to 1, of the chance that a pixel's class is right. It can be too high for rocks and rare minerals. Unknown pixels get 0.</source>
      <translation>Una estimación, de 0 a 1, de la probabilidad de que la clase de un píxel sea correcta. Puede ser demasiado alta para rocas y minerales raros. Los píxeles desconocidos reciben 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Areas, and each class's mean spectrum beside its reference.</source>
      <translation>Las superficies, y el espectro medio de cada clase junto a su referencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Atmosphere from MODTRAN or libRadtran</source>
      <translation>Atmósfera de MODTRAN o libRadtran</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Turns MODTRAN or libRadtran output into an atmosphere table.</source>
      <translation>Convierte la salida de MODTRAN o libRadtran en una tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>MODTRAN: a tape7 or .chn file of a radiance run from the sensor to the ground. If the ground reflects and multiple scattering is on, it gives the sky too.</source>
      <translation>MODTRAN: un archivo tape7 o .chn de una simulación de radiancia del sensor al terreno. Si el terreno refleja y la dispersión múltiple está activada, también da el cielo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>libRadtran: two thermal runs that differ only in surface temperature, with “{layout}”, “output_process per_nm”, and zout at 0 and the sensor's height.</source>
      <translation>libRadtran: dos simulaciones térmicas que solo difieran en la temperatura superficial, con «{layout}», «output_process per_nm» y zout en 0 y a la altura del sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>The bands come from a raster, a sensor preset, a band table or the .chn file.</source>
      <translation>Las bandas proceden de un ráster, un sensor predefinido, una tabla de bandas o el archivo .chn.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Model output</source>
      <translation>Salida del modelo</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A MODTRAN tape7 or .chn file, or the output of libRadtran's uvspec.</source>
      <translation>Un archivo tape7 o .chn de MODTRAN, o la salida de uvspec de libRadtran.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>MODTRAN run of the sky</source>
      <translation>Simulación MODTRAN del cielo</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A tape7 that looks up from the ground, best at 53° from the zenith. Empty: the sky that the model output shows, if any.</source>
      <translation>Un tape7 que mire hacia arriba desde el terreno, preferiblemente a 53° del cenit. Vacío: el cielo que muestre la salida del modelo, si lo hay.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Second libRadtran run</source>
      <translation>Segunda simulación de libRadtran</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>The same run with another surface temperature, such as 1 K and 300 K.</source>
      <translation>La misma simulación con otra temperatura superficial, por ejemplo 1 K y 300 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Height above ground (m)</source>
      <translation>Altura sobre el terreno (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Picks the sensor's level if the libRadtran output has several.</source>
      <translation>Elige el nivel del sensor si la salida de libRadtran tiene varios.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A CSV file with each band's transmittance and path radiance, and with the sky radiance if the model's output holds it.</source>
      <translation>Un archivo CSV con la transmitancia y la radiancia de trayectoria de cada banda, y con la radiancia del cielo si la salida del modelo la contiene.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Import camera frames</source>
      <translation>Importar fotogramas de la cámara</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Turns a folder of thermal frames into temperature TIFFs and a map of the flight.</source>
      <translation>Convierte una carpeta de fotogramas térmicos en archivos TIFF de temperatura y un mapa del vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>It reads FLIR and DJI radiometric JPEG, FLIR SEQ and FFF, IRG, IRB, TIFF of one page or many, and temperature matrices in CSV or text. DJI's JPEG needs the package dji-thermal-cli. Photos and frames of other bands are skipped.</source>
      <translation>Lee JPEG radiométrico de FLIR y DJI, SEQ y FFF de FLIR, IRG, IRB, TIFF de una o varias páginas y matrices de temperatura en CSV o texto. El JPEG de DJI necesita el paquete dji-thermal-cli. Se omiten las fotos y los fotogramas de otras bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Leave the correction off if you will correct or calibrate the mosaic later. The TIFFs keep their GPS, time and attitude, for OpenDroneMap or Metashape.</source>
      <translation>Deje la corrección desactivada si va a corregir o calibrar el mosaico más tarde. Los TIFF conservan el GPS, la hora y la actitud, para OpenDroneMap o Metashape.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Folder of frames</source>
      <translation>Carpeta de fotogramas</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>The camera's own frames or videos of one flight. Subfolders are not read.</source>
      <translation>Los fotogramas o vídeos originales de la cámara de un vuelo. No se leen las subcarpetas.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Correction</source>
      <translation>Corrección</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>“None” gives the uncorrected temperature that reached the camera. “As set in the camera” corrects for the air and the emissivity as the maker's software does; you can change its settings under Advanced.</source>
      <translation>«Ninguna» da la temperatura sin corregir que llegó a la cámara. «Según los ajustes de la cámara» corrige el aire y la emisividad como el programa del fabricante; puede cambiar sus ajustes en los parámetros avanzados.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>As set in the camera</source>
      <translation>Según los ajustes de la cámara</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Unit of files that state none</source>
      <translation>Unidad de los archivos que no la indican</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>From the camera's name</source>
      <translation>Según el nombre de la cámara</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Sets the range of wavelengths that the camera sees, which is recorded in the frames for later corrections. Choose a sensor with one band.</source>
      <translation>Fija el intervalo de longitudes de onda que ve la cámara, que se anota en los fotogramas para correcciones posteriores. Elija un sensor de una banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Temperature frames</source>
      <translation>Fotogramas de temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A TIFF for each frame, with its name.</source>
      <translation>Un TIFF por fotograma, con su nombre.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A point for each frame, with its file, time and attitude.</source>
      <translation>Un punto por fotograma, con su archivo, hora y actitud.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Frames imported</source>
      <translation>Fotogramas importados</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Photos and frames of other bands skipped</source>
      <translation>Fotos y fotogramas de otras bandas omitidos</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Files refused</source>
      <translation>Archivos rechazados</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A scale or an offset needs its unit. Choose it (INPUT_UNIT).</source>
      <translation>Una escala o un desplazamiento necesita su unidad. Elíjala (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Emissivity</source>
      <translation>Emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Distance (m)</source>
      <translation>Distancia (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Air temperature (°C)</source>
      <translation>Temperatura del aire (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Relative humidity (%)</source>
      <translation>Humedad relativa (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Transmittance of a window</source>
      <translation>Transmitancia de una ventana</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Temperature of the window (°C)</source>
      <translation>Temperatura de la ventana (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Replaces the camera's setting when the correction is on.</source>
      <translation>Sustituye el ajuste de la cámara cuando la corrección está activada.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>{name} applies only with the correction on. Set CORRECTION=1, or clear it.</source>
      <translation>{name} solo se aplica con la corrección activada. Use CORRECTION=1 o borre el valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A camera has one band. Choose a sensor or a table with just one.</source>
      <translation>Una cámara tiene una banda. Elija un sensor o una tabla con una sola.</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Atmosphere from the scene (ISAC)</source>
      <translation>Atmósfera a partir de la escena (ISAC)</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Finds transmittance and path radiance from many pixels of vegetation and water in the scene.</source>
      <translation>Determina la transmitancia y la radiancia de trayectoria a partir de muchos píxeles de vegetación y agua de la escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Vegetation and water are nearly perfect emitters, so their spectra show what the air does. In-scene atmospheric compensation (Young et al. 2002) finds such pixels and fits a straight line through them in each band. It needs no weather data, but the pixels must differ by some kelvin.</source>
      <translation>La vegetación y el agua son emisores casi perfectos, así que sus espectros muestran el efecto del aire. La compensación atmosférica en la escena (Young et al. 2002) busca esos píxeles y les ajusta una recta en cada banda. No necesita datos meteorológicos, pero los píxeles deben diferir en algunos kelvin.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Join flight lines</source>
      <translation>Unir pasadas</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Joins the geocoded lines of a survey into one map.</source>
      <translation>Une las pasadas geocodificadas de un vuelo en un solo mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Where lines overlap, each pixel comes from the one that looked most nearly straight down, with all its bands, so no spectrum is mixed with another. For temperatures, the report gives the difference in each overlap.</source>
      <translation>Donde las pasadas se solapan, cada píxel procede, con todas sus bandas, de la que miró más en vertical, así que ningún espectro se mezcla con otro. Para temperaturas, el informe da la diferencia en cada solape.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Geocoded lines</source>
      <translation>Pasadas geocodificadas</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Results of one kind, such as all temperature maps or all emissivity cubes.</source>
      <translation>Resultados de un mismo tipo, como todos los mapas de temperatura o todos los cubos de emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Level the temperatures</source>
      <translation>Nivelar las temperaturas</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Adds a constant to each line so that the overlaps agree, and keeps the lines' mean. It also removes a true warming of the ground during the survey.</source>
      <translation>Suma una constante a cada pasada para que los solapes coincidan, y conserva la media de las pasadas. También elimina un calentamiento real del terreno durante el vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Blend across the seams</source>
      <translation>Fundir las costuras</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Averages the lines where they overlap. This hides seams, and mixes spectra.</source>
      <translation>Promedia las pasadas donde se solapan. Esto oculta las costuras y mezcla los espectros.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Joined map</source>
      <translation>Mapa unido</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>In the first line's CRS and unit.</source>
      <translation>En el SRC y la unidad de la primera pasada.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Overlaps</source>
      <translation>Solapes</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>The report's table of differences, in K.</source>
      <translation>La tabla de diferencias del informe, en K.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>How the lines differ in each overlap, and what was added.</source>
      <translation>Cuánto difieren las pasadas en cada solape y qué se ha sumado.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>RMS difference between overlapping lines (K)</source>
      <translation>Diferencia RMS entre pasadas solapadas (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Level a mosaic</source>
      <translation>Nivelar un mosaico</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Removes a false temperature trend across a mosaic, using ground readings or a surface of even temperature.</source>
      <translation>Elimina una falsa tendencia de temperatura de un mosaico, mediante lecturas de campo o una superficie de temperatura uniforme.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>A drone mosaic can be several kelvin too warm on one side (a slope) or towards its edges (a bowl), and the frames alone cannot reveal that. Four ground readings near the corners are enough to remove a slope, and about nine to remove a curved trend. A long surface of even temperature, such as a river, also works, even if you do not know its temperature.</source>
      <translation>Un mosaico de dron puede ser varios kelvin demasiado cálido en un lado (una pendiente) o hacia los bordes (un cuenco), y los fotogramas solos no lo revelan. Bastan cuatro lecturas de campo cerca de las esquinas para eliminar una pendiente, y unas nueve para una tendencia curva. También sirve una superficie larga de temperatura uniforme, como un río, aunque no conozca su temperatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The tool tries a constant, a plane and a curved surface, and removes the one that best predicts each place from the others. Far from your readings and surfaces, the correction stops growing.</source>
      <translation>La herramienta prueba una constante, un plano y una superficie curva, y elimina la que mejor predice cada lugar a partir de los demás. Lejos de sus lecturas y superficies, la corrección deja de crecer.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Readings also remove the map's mean error. With even surfaces alone, the map keeps its mean.</source>
      <translation>Las lecturas eliminan también el error medio del mapa. Solo con superficies uniformes, el mapa conserva su media.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Thermal mosaic</source>
      <translation>Mosaico térmico</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>A temperature raster in °C or K, or in whole numbers such as hundredths of a kelvin.</source>
      <translation>Un ráster de temperatura en °C o K, o en números enteros, como centésimas de kelvin.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Levelled temperature</source>
      <translation>Temperatura nivelada</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The mosaic with the false trend removed.</source>
      <translation>El mosaico sin la falsa tendencia.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Error removed</source>
      <translation>Error eliminado</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The input minus the result, in K.</source>
      <translation>La entrada menos el resultado, en K.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>What was removed, and the misfit that is left.</source>
      <translation>Lo que se eliminó y el desajuste que queda.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Temperature and emissivity (NEM)</source>
      <translation>Temperatura y emisividad (NEM)</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Turns a radiance cube into surface temperature and emissivity in one step.</source>
      <translation>Convierte un cubo de radiancia en temperatura superficial y emisividad en un solo paso.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>The normalised emissivity method (Schläpfer et al. 2022) assumes that every surface reaches the same highest emissivity, which you set, in at least one band. It is fast, and tolerates an uncertain atmosphere. A surface comes out about 0.5 K too cold for each 0.01 by which it stays below that emissivity, and bare metal tens of kelvin too cold.</source>
      <translation>El método de la emisividad normalizada (Schläpfer et al. 2022) supone que toda superficie alcanza, en al menos una banda, la misma emisividad máxima, que usted fija. Es rápido y tolera una atmósfera incierta. Una superficie resulta unos 0,5 K demasiado fría por cada 0,01 que quede por debajo de esa emisividad, y el metal desnudo, decenas de kelvin.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Give an atmosphere table, or the conditions: above all the height, the ground elevation and the water vapour.</source>
      <translation>Indique una tabla de atmósfera o las condiciones: sobre todo la altura, la elevación del terreno y el vapor de agua.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel processing takes unusually dark pixels for metal or glass and raises them to the scene's mean temperature. It is off by default because it also warms what is truly cold, such as water, shade and snow.</source>
      <translation>El tratamiento de píxeles fríos toma los píxeles inusualmente oscuros por metal o vidrio y los eleva a la temperatura media de la escena. Está desactivado por defecto porque también calienta lo que de verdad está frío, como el agua, la sombra y la nieve.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Highest emissivity</source>
      <translation>Emisividad máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>About 0.99 for water and vegetation, and 0.96 to 0.97 for rock and soil.</source>
      <translation>En torno a 0.99 para agua y vegetación, y de 0.96 a 0.97 para roca y suelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel threshold (0 = off)</source>
      <translation>Umbral de píxel frío (0 = desactivado)</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Pixels whose radiance at 10.1 µm is below this share of the scene's median count as cold; 0.75 to 0.85 suits towns. Off by default, because it also warms what is truly cold.</source>
      <translation>Los píxeles cuya radiancia a 10.1 µm es inferior a esta fracción de la mediana de la escena cuentan como fríos; de 0.75 a 0.85 conviene a zonas urbanas. Desactivado por defecto, porque también calienta lo que de verdad está frío.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Only bands in this range decide the temperature.</source>
      <translation>Solo las bandas de este intervalo determinan la temperatura.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Least relative transmittance</source>
      <translation>Transmitancia relativa mínima</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Keeps bands in which the air absorbs much from deciding the temperature. A band counts in full if its transmittance is at least this share of the clearest band's. A band whose share is up to 0.15 lower counts only if it gives a clearly higher temperature.</source>
      <translation>Evita que decidan la temperatura las bandas en las que el aire absorbe mucho. Una banda cuenta del todo si su transmitancia es al menos esta fracción de la de la banda más clara. Si su fracción es hasta 0,15 menor, solo cuenta cuando da una temperatura claramente más alta.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no temperature fits, 8 impossible emissivity, 16 hardly brighter than the sky, 32 raised by cold-pixel processing.</source>
      <translation>0 indica un píxel bueno. Los demás valores son sumas de: 1 sin datos en la entrada, 2 ninguna temperatura encaja, 8 emisividad imposible, 16 apenas más brillante que el cielo, 32 elevado por ser píxel frío.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel mask</source>
      <translation>Máscara de píxeles fríos</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>200 for cold pixels, 100 for their neighbours, 0 for the rest.</source>
      <translation>200 para los píxeles fríos, 100 para sus vecinos y 0 para el resto.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Orient frames</source>
      <translation>Orientar fotogramas</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Finds where each frame was taken and how the camera was turned.</source>
      <translation>Determina dónde se tomó cada fotograma y cómo estaba orientada la cámara.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A bundle adjustment fits the frames and the lens to the tie points and the GPS. Control points remove the error of the GPS, which is otherwise some metres. Hold a few back as check points: only those show how accurate the mosaic will be.</source>
      <translation>Un ajuste de haces adapta los fotogramas y el objetivo a los puntos de enlace y al GPS. Los puntos de control eliminan el error del GPS, que sin ellos es de varios metros. Reserve algunos como puntos de verificación: solo ellos muestran la exactitud que tendrá el mosaico.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The next step is "Orthomosaic".</source>
      <translation>El paso siguiente es «Ortomosaico».</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Tie points</source>
      <translation>Puntos de enlace</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The layer or file from "Find tie points".</source>
      <translation>La capa o el archivo de «Buscar puntos de enlace».</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Control points (gcp_list.txt)</source>
      <translation>Puntos de control (gcp_list.txt)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A text file of surveyed targets, as for OpenDroneMap. The first line is the CRS. Each further line marks one target in one frame: x, y, z, column, row, the frame's file name and the target's name.</source>
      <translation>Un archivo de texto con dianas medidas, como para OpenDroneMap. La primera línea es el SRC. Cada línea siguiente marca una diana en un fotograma: x, y, z, columna, fila, nombre de archivo del fotograma y nombre de la diana.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Check points</source>
      <translation>Puntos de verificación</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Names of points in the control file, separated by commas. These points take no part in the fit, so their errors show how accurate the map's position is.</source>
      <translation>Nombres de puntos del archivo de control, separados por comas. Estos puntos no intervienen en el ajuste, así que sus errores muestran la exactitud de la posición del mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Focal length (pixels)</source>
      <translation>Distancia focal (píxeles)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The lens's focal length divided by the size of one detector pixel: 13 mm and 17 µm give 765. Empty: as the frames were imported.</source>
      <translation>La distancia focal del objetivo dividida por el tamaño de un píxel del detector: 13 mm y 17 µm dan 765. Vacío: como se importaron los fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>GPS accuracy (m)</source>
      <translation>Exactitud del GPS (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>How much the positions scatter. Empty: 2 m, or 0.5 m with RTK.</source>
      <translation>Cuánto se dispersan las posiciones. Vacío: 2 m, o 0.5 m con RTK.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Control accuracy (m)</source>
      <translation>Exactitud de los puntos de control (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Raise it for points that were read from a map.</source>
      <translation>Aumente el valor para puntos leídos de un mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A point for each frame, with the camera's adjusted position, attitude and lens.</source>
      <translation>Un punto por fotograma, con la posición, la actitud y el objetivo ajustados de la cámara.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Errors, residuals, and the frames that were not placed.</source>
      <translation>Errores, residuos y los fotogramas que no se situaron.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The error of each control and check point.</source>
      <translation>El error de cada punto de control y de verificación.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Orthomosaic</source>
      <translation>Ortomosaico</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Joins oriented thermal frames into one map, whose values stay temperatures.</source>
      <translation>Une fotogramas térmicos orientados en un solo mapa, cuyos valores siguen siendo temperaturas.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>It takes the index from "Orient frames", projects each frame onto the ground, and blends those that see a place, with preference for the view from straight above.</source>
      <translation>Toma el índice de «Orientar fotogramas», proyecta cada fotograma sobre el terreno y fusiona los que ven cada lugar, dando preferencia a la vista nadiral.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The readings of an uncooled camera drift by several kelvin during a flight, and differ between the centre and the corners of a frame (vignetting). Both errors are estimated from the overlaps and removed. An error that all frames share stays, so calibrate the mosaic with ground readings.</source>
      <translation>Las lecturas de una cámara no refrigerada derivan varios kelvin durante un vuelo y difieren entre el centro y las esquinas del fotograma (viñeteado). Ambos errores se estiman a partir de los solapes y se eliminan. Un error común a todos los fotogramas permanece, así que calibre el mosaico con lecturas de campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>A slope on the ground and a drifting camera look partly alike. Their course in time tells them apart, and the uncertainty says how well. Ground readings in “Level a mosaic” remove what is left.</source>
      <translation>Un gradiente en el terreno y una cámara con deriva se parecen en parte. Su evolución en el tiempo los distingue, y la incertidumbre dice hasta qué punto. Las lecturas de campo en «Nivelar un mosaico» eliminan lo que queda.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The point layer from “Orient frames”. Filter it or select points to use only some of the frames.</source>
      <translation>La capa de puntos de «Orientar fotogramas». Fíltrela o seleccione puntos para usar solo algunos fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Elevation model</source>
      <translation>Modelo de elevaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>In any CRS and height datum. Empty: a surface is made by matching the frames.</source>
      <translation>En cualquier SRC y datum vertical. Vacío: se genera una superficie correlacionando los fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Empty: the size of the frames' pixels on the ground.</source>
      <translation>Vacío: el tamaño de los píxeles de los fotogramas sobre el terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Remove drift and vignetting</source>
      <translation>Eliminar la deriva y el viñeteado</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Turn it off to blend the frames as they are.</source>
      <translation>Desactívelo para fusionar los fotogramas tal como están.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Mosaic</source>
      <translation>Mosaico</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>In the unit of the frames.</source>
      <translation>En la unidad de los fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>View count</source>
      <translation>Número de vistas</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>How many frames see each pixel.</source>
      <translation>Cuántos fotogramas ven cada píxel.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Spread between views</source>
      <translation>Dispersión entre vistas</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The standard deviation of the frames that see each pixel, in K.</source>
      <translation>La desviación estándar de los fotogramas que ven cada píxel, en K.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Uncertainty</source>
      <translation>Incertidumbre</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>One sigma of each pixel against the map's mean, in K. It leaves out the error that all pixels share.</source>
      <translation>Una sigma de cada píxel respecto a la media del mapa, en K. No incluye el error que comparten todos los píxeles.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Surface model</source>
      <translation>Modelo de superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The heights of the ground, roofs and trees that the mosaic lies on, in m.</source>
      <translation>Las alturas del suelo, los tejados y los árboles sobre los que reposa el mosaico, en m.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Each frame's drift, and what removing it does to the map.</source>
      <translation>La deriva de cada fotograma y el efecto de eliminarla en el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Sky from a panel or the conditions</source>
      <translation>Cielo a partir de un panel o de las condiciones</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Adds the sky radiance to an atmosphere table that lacks it, such as one from STAC or ISAC.</source>
      <translation>Añade la radiancia del cielo a una tabla de atmósfera que no la tiene, como las de STAC o ISAC.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>A level, matt panel of gold or crumpled aluminium foil reflects the sky. Draw a polygon round the pixels that lie wholly on the panel, and give its temperature and emissivity.</source>
      <translation>Un panel horizontal y mate de oro o de papel de aluminio arrugado refleja el cielo. Dibuje un polígono alrededor de los píxeles que estén por entero sobre el panel e indique su temperatura y su emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Without a panel, the sky is computed from the conditions, above all the water vapour and the ground elevation. Either way, the table's transmittance and path radiance are kept.</source>
      <translation>Sin panel, el cielo se calcula a partir de las condiciones, sobre todo del vapor de agua y la elevación del terreno. En ambos casos se conservan la transmitancia y la radiancia de trayectoria de la tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Atmosphere table</source>
      <translation>Tabla de atmósfera</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>The table that the sky is added to. With a panel it may be empty: transmittance and path radiance are then computed from the height and the other conditions.</source>
      <translation>La tabla a la que se añade el cielo. Con un panel puede quedar vacía: la transmitancia y la radiancia de trayectoria se calculan entonces a partir de la altura y las demás condiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel</source>
      <translation>Panel</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>A polygon inside the panel's edge. Empty: the sky comes from the conditions.</source>
      <translation>Un polígono por dentro del borde del panel. Vacío: el cielo se obtiene de las condiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel temperature (°C)</source>
      <translation>Temperatura del panel (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>From a contact thermometer. For a good reflector, within 5 K is enough.</source>
      <translation>De un termómetro de contacto. Con un buen reflector, basta un error menor de 5 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel emissivity</source>
      <translation>Emisividad del panel</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>1 − reflectance: about 0.05 for diffuse gold or crumpled aluminium foil.</source>
      <translation>1 − reflectancia: en torno a 0.05 para oro difuso o papel de aluminio arrugado.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Give the panel's temperature (PANEL_TEMPERATURE) in °C.</source>
      <translation>Indique la temperatura del panel (PANEL_TEMPERATURE) en °C.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Outline the panel (PANEL). For the built-in sky instead, give an atmosphere table (ATMOSPHERE) and no panel values.</source>
      <translation>Delimite el panel (PANEL). Para usar en su lugar el cielo integrado, indique una tabla de atmósfera (ATMOSPHERE) y ningún valor del panel.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Temperature of plots</source>
      <translation>Temperatura de parcelas</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Gives a table of the temperature of each plot, roof or tree, on one map or more.</source>
      <translation>Da una tabla con la temperatura de cada parcela, tejado o árbol, en uno o varios mapas.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Each row has the mean, the median, the spread, percentiles, and the share of the zone that the map covers. A zone that is only partly covered is flagged. Where they are known, the row also has the uncertainty and the difference from the air.</source>
      <translation>Cada fila tiene la media, la mediana, la dispersión, percentiles y la fracción de la zona que cubre el mapa. Una zona cubierta solo en parte queda marcada. Si se conocen, la fila tiene también la incertidumbre y la diferencia con el aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>With a wet and a dry reference, it adds the crop water stress index, which is 0 at the wet one's temperature and 1 at the dry one's.</source>
      <translation>Con una referencia húmeda y otra seca, añade el índice de estrés hídrico (CWSI), que vale 0 a la temperatura de la húmeda y 1 a la de la seca.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Uncertainty rasters</source>
      <translation>Rásteres de incertidumbre</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>One sigma in K, one raster for each map and in the same order. Empty: the raster that TIRkit wrote with the map, if it is still there.</source>
      <translation>Una desviación típica en K, un ráster por mapa y en el mismo orden. Vacío: el ráster que TIRkit escribió con el mapa, si sigue ahí.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>One or more, on any grids. Each band of a stack counts as a map.</source>
      <translation>Uno o varios, en cualquier cuadrícula. Cada banda de una pila cuenta como un mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>A vegetation index on any grid, to leave out the soil between plants.</source>
      <translation>Un índice de vegetación en cualquier cuadrícula, para excluir el suelo entre las plantas.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Lowest NDVI</source>
      <translation>NDVI mínimo</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Pixels with a lower NDVI, or with none, are left out.</source>
      <translation>Se excluyen los píxeles con un NDVI menor o sin él.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the difference from the air. Empty: the one that each map was made with.</source>
      <translation>Para la diferencia con el aire. Vacío: aquella con la que se hizo cada mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>The same {names} is used for every map. If they are of different times, run each map by itself.</source>
      <translation>Se usa el mismo valor de {names} en todos los mapas. Si son de momentos distintos, ejecute cada mapa por separado.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>No zone has a pixel with a temperature. Check the zones, the CRS of both layers, and any margin, mask or NDVI.</source>
      <translation>Ninguna zona tiene un píxel con temperatura. Revise las zonas, el SRC de ambas capas y el margen, la máscara o el NDVI.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the crop water stress index: polygons on the reference, whose median is read from each map.</source>
      <translation>Para el índice de estrés hídrico: polígonos sobre la referencia, cuya mediana se lee de cada mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the crop water stress index, if the reference is not on the map.</source>
      <translation>Para el índice de estrés hídrico, si la referencia no está en el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Wet reference</source>
      <translation>Referencia húmeda</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Dry reference</source>
      <translation>Referencia seca</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Wet reference (°C)</source>
      <translation>Referencia húmeda (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Dry reference (°C)</source>
      <translation>Referencia seca (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>There is no NDVI raster (NDVI), so MIN_NDVI has no effect.</source>
      <translation>No hay ráster de NDVI (NDVI), así que MIN_NDVI no tiene efecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Give one uncertainty raster for each of the {count} maps (UNCERTAINTY).</source>
      <translation>Indique un ráster de incertidumbre para cada uno de los {count} mapas (UNCERTAINTY).</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Polish emissivity</source>
      <translation>Depurar la emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Removes noise and leftover traces of the atmosphere from emissivity spectra.</source>
      <translation>Elimina el ruido y los restos de la atmósfera de los espectros de emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Features that stand out from the noise are kept, such as those of quartz and carbonates. Each pixel is treated on its own, so the map is not blurred. A spectrum that is too high or too low as a whole is not corrected.</source>
      <translation>Se conservan los rasgos que destacan sobre el ruido, como los del cuarzo y los carbonatos. Cada píxel se trata por separado, así que el mapa no se difumina. No se corrige un espectro demasiado alto o bajo en su conjunto.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Strength</source>
      <translation>Intensidad</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Higher values remove more noise, but also more of the faint features. 0 leaves the noise in.</source>
      <translation>Los valores más altos eliminan más ruido, pero también más rasgos débiles. 0 deja el ruido.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Remove the atmosphere's lines</source>
      <translation>Eliminar las líneas de la atmósfera</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Subtracts the pattern of water vapour and ozone where a spectrum shows it.</source>
      <translation>Resta el patrón del vapor de agua y el ozono allí donde un espectro lo muestra.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Polished emissivity</source>
      <translation>Emisividad depurada</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>On the same bands. Bad bands are no-data.</source>
      <translation>En las mismas bandas. Las bandas defectuosas quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repair dead pixels and stripes</source>
      <translation>Reparar píxeles muertos y bandeado</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repairs a radiance cube's dead and blinking pixels and its stripes.</source>
      <translation>Repara los píxeles muertos e intermitentes y el bandeado de un cubo de radiancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A dead or blinking value is predicted from the same pixel's other bands, so small targets and edges stay sharp. Only a pixel that is dead in all bands is filled from its neighbours. Values without a fault are not changed.</source>
      <translation>Un valor muerto o intermitente se predice a partir de las demás bandas del mismo píxel, de modo que los objetos pequeños y los bordes siguen nítidos. Solo un píxel muerto en todas las bandas se rellena con sus vecinos. Los valores sin defecto no cambian.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Run it before the cube is rectified, while each column still comes from one detector. A thin line on the ground that follows one column from end to end is mistaken for a stripe.</source>
      <translation>Ejecútelo antes de rectificar el cubo, mientras cada columna procede aún de un solo detector. Una línea fina del terreno que siga una columna de principio a fin se confunde con bandeado.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Remove stripes</source>
      <translation>Eliminar el bandeado</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Evens out columns that read too high or too low along the whole flight line, in one band or in all.</source>
      <translation>Iguala las columnas que miden de más o de menos a lo largo de toda la línea de vuelo, en una banda o en todas.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Blink threshold (0 = off)</source>
      <translation>Umbral de intermitencia (0 = desactivado)</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A value counts as blinking if it lies this many standard deviations from what the pixel's other bands predict. A lower threshold repairs more values.</source>
      <translation>Un valor se considera intermitente si se aparta este número de desviaciones típicas de lo que predicen las demás bandas del píxel. Un umbral más bajo repara más valores.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Calibration polynomials</source>
      <translation>Polinomios de calibración</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A table with column, band, c0, c1, c2 … Each radiance L, in W/(m² sr µm), first becomes c0 + c1·L + c2·L² …</source>
      <translation>Una tabla con column, band, c0, c1, c2 … Cada radiancia L, en W/(m² sr µm), se convierte primero en c0 + c1·L + c2·L² …</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repaired cube</source>
      <translation>Cubo reparado</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>In W/(m² sr µm).</source>
      <translation>En W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repairs</source>
      <translation>Reparaciones</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>0 for an unchanged pixel, or the sum of: 1 dead, 2 blinking, 4 stripe.</source>
      <translation>0 para un píxel sin cambios, o la suma de: 1 muerto, 2 intermitente, 4 bandeado.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels with dead values</source>
      <translation>Píxeles con valores muertos</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels that blinked</source>
      <translation>Píxeles intermitentes</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels in stripes</source>
      <translation>Píxeles con bandeado</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Temperature and emissivity (recommended)</source>
      <translation>Temperatura y emisividad (recomendado)</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Finds temperature and emissivity from a radiance cube, and needs no weather data.</source>
      <translation>Determina la temperatura y la emisividad a partir de un cubo de radiancia, sin necesidad de datos meteorológicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>It first finds the atmosphere from the cube's own spectra. Then it compares each pixel with the kinds of surface known from laboratory spectra, which gives the temperature and its uncertainty. Bare metal is flagged in the quality raster.</source>
      <translation>Primero determina la atmósfera a partir de los espectros del propio cubo. Luego compara cada píxel con los tipos de superficie conocidos por espectros de laboratorio, lo que da la temperatura y su incertidumbre. El metal desnudo se marca en el ráster de calidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Give it the cube as the instrument recorded it. It mends the detector's faults, leaves out bands that disagree with the rest, fits the smile, and recognises cloud overhead and the sky in a tripod's scan. Ground plots of known temperature, such as water, correct the sensor's calibration.</source>
      <translation>Indique el cubo tal como lo registró el instrumento. La herramienta corrige los fallos del detector, omite las bandas que discrepan del resto, ajusta el smile y reconoce las nubes sobre la escena y el cielo en un barrido desde trípode. Las parcelas de temperatura conocida, como el agua, corrigen la calibración del sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>If you give an atmosphere table, it is used unchanged and must include the sky radiance. The uncertainty grows if the table fits the scene badly.</source>
      <translation>Si indica una tabla de atmósfera, se usa sin cambios y debe incluir la radiancia del cielo. La incertidumbre crece si la tabla se ajusta mal a la escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>The temperature's likely error in K (one standard deviation), from the noise, the unknown emissivity and the atmosphere. It holds the error of the sensor's calibration only if you give its uncertainty, or ground plots.</source>
      <translation>El error probable de la temperatura en K (una desviación típica), debido al ruido, la emisividad desconocida y la atmósfera. Solo incluye el error de calibración del sensor si indica su incertidumbre o parcelas de campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no known kind of surface fits, 8 bare metal or an impossible emissivity, 16 uncertainty above 3 K or too little contrast with a cloud, 64 sky, 128 a dead or blinking value was mended.</source>
      <translation>0 indica un píxel bueno. Los demás valores son sumas de: 1 sin datos en la entrada, 2 no encaja ningún tipo de superficie conocido, 8 metal desnudo o emisividad imposible, 16 incertidumbre superior a 3 K o muy poco contraste con una nube, 64 cielo, 128 se reparó un valor muerto o intermitente.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Mineral and material map (SAM)</source>
      <translation>Mapa de minerales y materiales (SAM)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Names each pixel of an emissivity cube after the most similar library spectrum.</source>
      <translation>Asigna a cada píxel de un cubo de emisividad el nombre del espectro más parecido de la biblioteca.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The spectral angle mapper (Kruse et al. 1993) measures how much two spectra differ in shape, as an angle. With laboratory spectra, which include the built-in ones, choose the mean-removed angle: it ignores the depth of features, which changes with grain size. Name only the materials that can occur at your site.</source>
      <translation>El clasificador de ángulo espectral (Kruse et al. 1993) mide, como un ángulo, cuánto difieren dos espectros en su forma. Con espectros de laboratorio, como los incorporados, elija el ángulo centrado en la media: ignora la profundidad de los rasgos, que cambia con el tamaño de grano. Nombre solo los materiales que puedan darse en su zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Featureless pixels, such as water and vegetation, stay unclassified unless the library is your own and has a featureless spectrum.</source>
      <translation>Los píxeles sin rasgos espectrales, como el agua y la vegetación, quedan sin clasificar, salvo que la biblioteca sea propia y tenga un espectro sin rasgos.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Built-in materials: {names}.</source>
      <translation>Materiales integrados: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>You can also name any material of Identify materials (tirkit:identify), which names far more pixels rightly and gives a confidence.</source>
      <translation>También puede nombrar cualquier material de «Identificar materiales» (tirkit:identify), que acierta en muchos más píxeles y da una confianza.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Materials (empty = all)</source>
      <translation>Materiales (vacío = todos)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Names separated by commas, such as: goethite, kaolinite, quartz. Each name becomes one class, made of all the spectra that carry it.</source>
      <translation>Nombres separados por comas, por ejemplo: goethite, kaolinite, quartz. Cada nombre forma una clase, con todos los espectros que lo llevan.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Measure</source>
      <translation>Medida</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The spectral angle suits spectra collected from the scene. The mean-removed angle ignores contrast, and suits laboratory spectra.</source>
      <translation>El ángulo espectral conviene a los espectros recopilados de la escena. El ángulo centrado en la media ignora el contraste y conviene a los espectros de laboratorio.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Spectral angle</source>
      <translation>Ángulo espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Mean-removed angle</source>
      <translation>Ángulo centrado en la media</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Largest angle (°)</source>
      <translation>Ángulo máximo (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Pixels further from every material stay unclassified. Try 4 for the spectral angle, and 35 for the mean-removed one.</source>
      <translation>Los píxeles más alejados de todos los materiales quedan sin clasificar. Pruebe 4 para el ángulo espectral y 35 para el centrado en la media.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Only bands in this range are compared. Empty: 8 to 13 µm with the built-in library, and all good bands with your own.</source>
      <translation>Solo se comparan las bandas de este intervalo. Vacío: de 8 a 13 µm con la biblioteca integrada, y todas las bandas válidas con una propia.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Least contrast (0 = off)</source>
      <translation>Contraste mínimo (0 = desactivado)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>A pixel is featureless if the standard deviation of its spectrum, without the noise, is below this share of its mean. Raise it if vegetation is given a mineral; lower it for fine soils.</source>
      <translation>Un píxel carece de rasgos si la desviación estándar de su espectro, sin el ruido, es inferior a esta fracción de su media. Auméntelo si se asigna un mineral a la vegetación; redúzcalo para suelos finos.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The class of each pixel; 0 is unclassified.</source>
      <translation>La clase de cada píxel; 0 es sin clasificar.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Angles</source>
      <translation>Ángulos</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>One band for each material, with the pixel's angle to it in degrees. A smaller angle is a better match.</source>
      <translation>Una banda por material, con el ángulo del píxel respecto a él en grados. Un ángulo menor indica más parecido.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Abundance</source>
      <translation>Abundancia</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>One divided by each angle. It shows how much a pixel resembles a material, not how much of it the pixel holds. Three materials are shown as red, green and blue.</source>
      <translation>Uno dividido por cada ángulo. Muestra cuánto se parece un píxel a un material, no cuánto contiene de él. Tres materiales se muestran en rojo, verde y azul.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Sample scene</source>
      <translation>Escena de ejemplo</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Simulates a radiance cube whose true temperature and emissivity are known.</source>
      <translation>Simula un cubo de radiancia cuya temperatura y emisividad reales se conocen.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The invented landscape has forest, fields, a river, a road, two metal roofs and a quarry of quartz, kaolinite and calcite. Use it to learn the tools, or to see what a sensor could achieve in given conditions. The scene is simulated with the same model of the air that the tools correct with, so expect larger errors on real data.</source>
      <translation>El paisaje inventado tiene bosque, campos, un río, una carretera, dos tejados metálicos y una cantera de cuarzo, caolinita y calcita. Úselo para aprender las herramientas o para ver qué lograría un sensor en unas condiciones dadas. La escena se simula con el mismo modelo del aire con el que corrigen las herramientas, así que espere errores mayores con datos reales.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Default (Specim OWL)</source>
      <translation>Predeterminado (Specim OWL)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The sensor whose bands are simulated.</source>
      <translation>El sensor cuyas bandas se simulan.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Size (pixels)</source>
      <translation>Tamaño (píxeles)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The width and height of the scene.</source>
      <translation>La anchura y la altura de la escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Noise (W/(m² sr µm))</source>
      <translation>Ruido (W/(m² sr µm))</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The standard deviation added to each value; 0.02 is about 0.13 K.</source>
      <translation>La desviación estándar que se añade a cada valor; 0.02 equivale a unos 0.13 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Random seed</source>
      <translation>Semilla aleatoria</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The same seed gives the same scene.</source>
      <translation>La misma semilla da la misma escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Flight line</source>
      <translation>Pasada</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>0 gives a finished map. 1, 2 or 3 gives that raw line of a survey over hills, twice as long as wide and with a field of view of 40°, to practise geocoding.</source>
      <translation>0 da un mapa terminado. 1, 2 o 3 da esa pasada en bruto de un vuelo sobre colinas, el doble de larga que de ancha y con un campo de visión de 40°, para practicar la geocodificación.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Add a real detector's faults</source>
      <translation>Añadir los fallos de un detector real</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Stripes, banding, dead elements, blinking values, lost lines, noisy ends of the spectrum and two weak bands.</source>
      <translation>Bandeado, desfases entre líneas, elementos muertos, valores intermitentes, líneas perdidas, extremos ruidosos del espectro y dos bandas débiles.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Scan from a tripod, with sky</source>
      <translation>Barrido desde trípode, con cielo</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The top quarter is sky. The rows below lie from three times the horizontal distance (100 m, unless you give it) to a third of it.</source>
      <translation>El cuarto superior es cielo. Las filas de debajo van del triple de la distancia horizontal (100 m, si no la indica) a un tercio de ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Radiance cube</source>
      <translation>Cubo de radiancia</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>At the sensor, in W/(m² sr µm).</source>
      <translation>En el sensor, en W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True temperature</source>
      <translation>Temperatura real</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>What a retrieval should find.</source>
      <translation>Lo que debería obtener una estimación.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True emissivity</source>
      <translation>Emisividad real</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Of the flight line, for geocoding.</source>
      <translation>De la pasada, para geocodificar.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The same for all flight lines.</source>
      <translation>El mismo para todas las pasadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Ranges (m)</source>
      <translation>Distancias (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Each pixel's distance from the tripod.</source>
      <translation>La distancia de cada píxel al trípode.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Select frames</source>
      <translation>Seleccionar fotogramas</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Keeps the frames that a mosaic needs: sharp ones along the strips of a flight.</source>
      <translation>Conserva los fotogramas que necesita un mosaico: los nítidos a lo largo de las pasadas de un vuelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>It leaves out take-off, landing and turns, and thins each strip to the overlap that you choose (Pech 2013). No file is deleted.</source>
      <translation>Descarta el despegue, el aterrizaje y los giros, y reduce cada pasada al solape que elija (Pech 2013). No se borra ningún archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames without GPS get their position from a GPX track. If they have times, give the clock offset. For frames from a video, give the frame rate and the start.</source>
      <translation>Los fotogramas sin GPS toman su posición de un track GPX. Si tienen hora, indique el desfase del reloj. Para fotogramas de un vídeo, indique la frecuencia de fotogramas y el inicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Overlap along a strip (%)</source>
      <translation>Solape longitudinal (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>80 suits most flights. 100 keeps every frame of the strips.</source>
      <translation>80 conviene a la mayoría de los vuelos. 100 conserva todos los fotogramas de las pasadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>GPX track</source>
      <translation>Track GPX</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The flight's log, for frames that have no position.</source>
      <translation>El registro del vuelo, para los fotogramas que no tienen posición.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Clock offset (s)</source>
      <translation>Desfase del reloj (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>How far the camera's clock is ahead of the track's: 7200 for UTC+2.</source>
      <translation>Cuánto adelanta el reloj de la cámara respecto al del track: 7200 para UTC+2.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frame rate (Hz)</source>
      <translation>Frecuencia de fotogramas (Hz)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames in the folder for each second of video. Measure it if you can.</source>
      <translation>Fotogramas de la carpeta por cada segundo de vídeo. Mídala si puede.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Start of the video</source>
      <translation>Inicio del vídeo</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>When the first frame was taken: seconds after the track begins, or a time in UTC such as 2024-06-01 12:00:05.</source>
      <translation>Cuándo se tomó el primer fotograma: segundos desde el comienzo del track, o una hora UTC como 2024-06-01 12:00:05.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The strips' height. Empty: the height above take-off, from the frames or track.</source>
      <translation>La de las pasadas. Vacío: la altura sobre el punto de despegue, según los fotogramas o el track.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The frames kept, with their strips.</source>
      <translation>Los fotogramas conservados, con sus pasadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Selected frames</source>
      <translation>Fotogramas seleccionados</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames kept</source>
      <translation>Fotogramas conservados</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Strips</source>
      <translation>Pasadas</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The timing applies to a GPX track. Give one, or clear the timing.</source>
      <translation>La sincronización se aplica a un track GPX. Indique uno o borre los valores de sincronización.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Give either the clock offset, or the frame rate and the start.</source>
      <translation>Indique el desfase del reloj, o bien la frecuencia de fotogramas y el inicio.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>No start is given, so the video is taken to begin with the track.</source>
      <translation>No se ha indicado el inicio, así que se supone que el vídeo comienza con el track.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The start cannot be "{value}". Give seconds, or a time such as 2024-06-01 12:00:05.</source>
      <translation>El inicio no puede ser «{value}». Indique segundos o una hora como 2024-06-01 12:00:05.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>A CSV file from one of the tools in the Atmosphere group. It replaces the height, the water vapour and the other conditions. Empty: the tool works out the atmosphere itself.</source>
      <translation>Un archivo CSV de una de las herramientas del grupo Atmósfera. Sustituye a la altura, el vapor de agua y las demás condiciones. Vacío: la herramienta calcula la atmósfera por sí misma.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>A CSV file with each band's transmittance, path radiance and sky radiance. Give it to any tool that asks for an atmosphere table.</source>
      <translation>Un archivo CSV con la transmitancia, la radiancia de trayectoria y la radiancia del cielo de cada banda. Déselo a cualquier herramienta que pida una tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>The atmosphere table is used, so these have no effect: {names}.</source>
      <translation>Se usa la tabla de atmósfera, así que estos parámetros no tienen efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>View geometry</source>
      <translation>Geometría de observación</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>The raster from the tool “View geometry”. Each pixel then gets the atmosphere for its own height, elevation and view angle. It cannot be combined with an atmosphere table.</source>
      <translation>El ráster de la herramienta «Geometría de observación». Cada píxel recibe entonces la atmósfera de su propia altura, elevación y ángulo de observación. No puede combinarse con una tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>For a view along the ground: a raster of each pixel's distance from the sensor, as from a laser scanner. If it or the scan is not georeferenced, they must have the same size. It replaces the horizontal distance. Pixels without a range become no-data.</source>
      <translation>Para una vista a ras del suelo: un ráster con la distancia de cada píxel al sensor, por ejemplo de un escáner láser. Si él o el barrido no están georreferenciados, deben tener el mismo tamaño. Sustituye a la distancia horizontal. Los píxeles sin distancia quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Smile table</source>
      <translation>Tabla de smile espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Smile is a shift of the wavelengths from one image column to the next. Give a CSV file with the fields column, band, wavelength_um and fwhm_um, or an ENVI file. It cannot be combined with an atmosphere table.</source>
      <translation>El smile es un desplazamiento de las longitudes de onda de una columna de la imagen a la siguiente. Indique un archivo CSV con los campos column, band, wavelength_um y fwhm_um, o un archivo ENVI. No puede combinarse con una tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Prepare</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Atmosphere</source>
      <translation>Atmósfera</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Temperature and emissivity</source>
      <translation>Temperatura y emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Calibrate and check</source>
      <translation>Calibrar y verificar</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Orthophotos</source>
      <translation>Ortofotos</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>thermal,infrared,temperature,emissivity</source>
      <translation>térmico,infrarrojo,temperatura,emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>There is no parameter {name}; it is ignored.</source>
      <translation>No existe el parámetro {name}; se ignora.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Cancelado. No se ha escrito ninguna salida.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Corrects the instrument's readings: true temperature = gain · reading + bias, in °C. The tool “Camera gain and bias from a blackbody” finds both numbers.</source>
      <translation>Corrige las lecturas del instrumento: temperatura real = ganancia · lectura + sesgo, en °C. La herramienta «Ganancia y sesgo de la cámara con un cuerpo negro» determina ambos números.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Lower 95 % bound</source>
      <translation>Límite inferior al 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Upper 95 % bound</source>
      <translation>Límite superior al 95 %</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Unit of the readings</source>
      <translation>Unidad de las lecturas</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Detected from the column's name, or else as °C below 180 and K above.</source>
      <translation>Se detecta por el nombre de la columna o, si no, como °C por debajo de 180 y K por encima.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Ground plots</source>
      <translation>Parcelas de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Points or polygons, in any CRS, whose temperature you measured on the ground when the image was taken.</source>
      <translation>Puntos o polígonos, en cualquier SRC, cuya temperatura midió en el suelo cuando se tomó la imagen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Temperature field</source>
      <translation>Campo de temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The field that holds each plot's measured temperature, as a number or as text. Plots without a value are left out, and the log names them.</source>
      <translation>El campo con la temperatura medida de cada parcela, como número o como texto. Las parcelas sin valor se omiten, y el registro las nombra.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Window around points (pixels)</source>
      <translation>Ventana en torno a los puntos (píxeles)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The side of the square that is averaged around a point; an odd number.</source>
      <translation>El lado del cuadrado que se promedia en torno a un punto; un número impar.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Choose the field that holds the plots' temperature (FIELD): {fields}.</source>
      <translation>Elija el campo que contiene la temperatura de las parcelas (FIELD): {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The map or the plots have no CRS, so both are taken to share their coordinates.</source>
      <translation>El mapa o las parcelas no tienen SRC, así que se supone que comparten coordenadas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Tick it for contact probes, or a thermometer set to the surface's emissivity. The result is then marked, so that emissivity is not corrected again.</source>
      <translation>Márquelo para sondas de contacto o un termómetro ajustado a la emisividad de la superficie. El resultado queda marcado para que la emisividad no se corrija de nuevo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Even surfaces</source>
      <translation>Superficies uniformes</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Polygons that each cover a surface of one temperature, such as a river. You need not know that temperature. The further a polygon stretches across the map, the better. The parts of a multipart feature count as one surface.</source>
      <translation>Polígonos que cubren cada uno una superficie de una sola temperatura, como un río. No necesita conocer esa temperatura. Cuanto más se extienda un polígono por el mapa, mejor. Las partes de un objeto multiparte cuentan como una sola superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>There are no plots (PLOTS), so these have no effect: {names}.</source>
      <translation>No hay parcelas (PLOTS), así que esto no tiene efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>A point for each plot, with its temperatures in °C and map minus ground in K.</source>
      <translation>Un punto por parcela, con sus temperaturas en °C y mapa menos campo en K.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>There is no parameter {name}. Did you mean {meant}?</source>
      <translation>No existe el parámetro {name}. ¿Quiso decir {meant}?</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) is missing. Give it a value.</source>
      <translation>Falta {label} ({name}). Indique un valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) cannot be "{value}".</source>
      <translation>{label} ({name}) no puede ser «{value}».</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give a number from {low:g} to {high:g}, with a point as the decimal mark.</source>
      <translation>Indique un número de {low:g} a {high:g}, con punto como separador decimal.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give one of these numbers: {options}.</source>
      <translation>Indique uno de estos números: {options}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Check that it exists and is of the right kind.</source>
      <translation>Compruebe que existe y que es del tipo correcto.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude summer</source>
      <translation>Verano de latitudes medias</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude winter</source>
      <translation>Invierno de latitudes medias</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Tropical</source>
      <translation>Tropical</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>US standard</source>
      <translation>Estándar de EE. UU.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic summer</source>
      <translation>Verano subártico</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic winter</source>
      <translation>Invierno subártico</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The depth of water that all the vapour above the site would give as rain; 10 kg/m² is 1 cm. It matters more than any other condition. Empty: found from the scene by the tools that fit the atmosphere; otherwise taken from the profile or the humidity, or else typical for the climate and elevation.</source>
      <translation>La altura de agua que daría como lluvia todo el vapor sobre el lugar; 10 kg/m² son 1 cm. Importa más que cualquier otra condición. Vacío: las herramientas que ajustan la atmósfera la obtienen de la escena; si no, se toma del perfil o de la humedad, o es la típica del clima y la elevación.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Ground elevation (m)</source>
      <translation>Elevación del terreno (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Above sea level. Empty: the profile's lowest level. Without a profile it is the mean of the view geometry, if one is given, or else 0.</source>
      <translation>Sobre el nivel del mar. Vacío: el nivel más bajo del perfil. Sin perfil, es la media de la geometría de observación, si se indica, o bien 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The sensor's height, up to orbit. Empty: a satellite's orbit, or else 100 m.</source>
      <translation>La del sensor, hasta la órbita. Vacío: la órbita de un satélite o, si no, 100 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Climate</source>
      <translation>Clima</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The model atmosphere that stands in for whatever you have not measured.</source>
      <translation>La atmósfera modelo que suple todo lo que no haya medido.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Measured near the ground during the flight. Empty: found from the scene by the tools that fit the atmosphere; otherwise taken from the profile or the climate.</source>
      <translation>Medida cerca del suelo durante el vuelo. Vacío: las herramientas que ajustan la atmósfera la obtienen de la escena; si no, se toma del perfil o del clima.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>At the ground during the flight. Give the air temperature with it.</source>
      <translation>A nivel del terreno durante el vuelo. Indique también la temperatura del aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Atmospheric profile</source>
      <translation>Perfil atmosférico</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>A radiosonde (University of Wyoming, IGRA, ARM), pressure levels of ERA5, GFS or MERRA-2 as netCDF, GRIB or CSV, or your own table of pressure, temperature and humidity. It is scaled to the water vapour if you give that.</source>
      <translation>Un radiosondeo (University of Wyoming, IGRA, ARM), niveles de presión de ERA5, GFS o MERRA-2 en netCDF, GRIB o CSV, o su propia tabla de presión, temperatura y humedad. Se escala al vapor de agua si usted lo indica.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>View angle (°)</source>
      <translation>Ángulo de observación (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The angle between the sensor's line of sight and the vertical. 0 looks straight down.</source>
      <translation>El ángulo entre la línea de visión del sensor y la vertical. 0 mira directamente hacia abajo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Horizontal distance (m)</source>
      <translation>Distancia horizontal (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>For a view along the ground, as from a tripod. It replaces height and view angle.</source>
      <translation>Para una vista a ras del terreno, como desde un trípode. Sustituye a la altura y al ángulo de observación.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Sky view factor</source>
      <translation>Factor de visión del cielo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The share of a surface's surroundings that is clear sky: 1 for open level ground, 0.5 for a wall or rock face, 0 under low cloud. The rest radiates at air temperature.</source>
      <translation>La fracción del entorno de una superficie que es cielo despejado: 1 en terreno llano y abierto, 0.5 en un muro o una pared rocosa, 0 bajo nubes bajas. El resto radia a la temperatura del aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>For a profile file of several places. Empty: the centre of the input raster.</source>
      <translation>Para un archivo de perfiles de varios lugares. Vacío: el centro del ráster de entrada.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Time of the profile (UTC)</source>
      <translation>Fecha y hora del perfil (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Picks one time from a profile file that holds several, such as 2024-06-01 10:30. Empty: the time of the input raster, if there is one that states it.</source>
      <translation>Elige un momento de un archivo de perfiles que contiene varios, como 2024-06-01 10:30. Vacío: la hora del ráster de entrada, si hay uno que la indique.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Latitude of the profile (°)</source>
      <translation>Latitud del perfil (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Longitude of the profile (°)</source>
      <translation>Longitud del perfil (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>No profile is given (PROFILE), so these have no effect: {names}.</source>
      <translation>No se ha indicado un perfil (PROFILE), así que estos valores no tienen efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>{sensor} (nominal)</source>
      <translation>{sensor} (nominal)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Needed only if the raster does not state its wavelengths. “Nominal” means that the bands come from the data sheet, so your instrument's own band table is more exact.</source>
      <translation>Solo hace falta si el ráster no indica sus longitudes de onda. «Nominal» significa que las bandas proceden de la ficha técnica, así que la tabla de bandas de su propio instrumento es más exacta.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>From the raster's metadata</source>
      <translation>De los metadatos del ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Band table</source>
      <translation>Tabla de bandas</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>A text file with each band's centre (wavelength_um) and width (fwhm_um), or with response curves. It overrides the sensor and any other source of wavelengths.</source>
      <translation>Un archivo de texto con el centro (wavelength_um) y el ancho (fwhm_um) de cada banda, o con curvas de respuesta. Prevalece sobre el sensor y cualquier otra fuente de longitudes de onda.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Only the raster's wavelengths are used, not its pixel values. Without a raster, choose a sensor or a band table.</source>
      <translation>Solo se usan las longitudes de onda del ráster, no sus valores de píxel. Sin ráster, elija un sensor o una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>It has no effect in this tool, which does not read the pixel values.</source>
      <translation>No tiene efecto en esta herramienta, que no lee los valores de los píxeles.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>A raster of calibrated thermal radiance with one band for each wavelength, in any format that QGIS opens.</source>
      <translation>Un ráster de radiancia térmica calibrada con una banda por longitud de onda, en cualquier formato que abra QGIS.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The unit of the cube's values. The log says which was detected.</source>
      <translation>La unidad de los valores del cubo. El registro indica cuál se ha detectado.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Radiance unit</source>
      <translation>Unidad de radiancia</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The bands are unknown. Give a raster (INPUT), a sensor (SENSOR) or a band table.</source>
      <translation>Se desconocen las bandas. Indique un ráster (INPUT), un sensor (SENSOR) o una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/emissivity.py" />
      <source>Emissivity cube</source>
      <translation>Cubo de emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/emissivity.py" />
      <source>A raster of emissivity from 0 to 1 with one band for each wavelength, as the temperature and emissivity tools write it.</source>
      <translation>Un ráster de emisividad de 0 a 1 con una banda por longitud de onda, como el que escriben las herramientas de temperatura y emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/field_of_view.py" />
      <source>Field of view across the frame (°)</source>
      <translation>Campo de visión a lo ancho del fotograma (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/field_of_view.py" />
      <source>From the data sheet. Empty: from the frames' tags.</source>
      <translation>Según la ficha técnica. Vacío: según las etiquetas de los fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Shortest wavelength (µm)</source>
      <translation>Longitud de onda mínima (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Longest wavelength (µm)</source>
      <translation>Longitud de onda máxima (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Give the flight's height and the ground's elevation. The water vapour and the air temperature may stay empty, since they are found from the scene. If you give them, they are combined with what the scene shows, and the log says when the two disagree. The fit needs at least 12 narrow bands; with fewer, the conditions are used as given.</source>
      <translation>Indique la altura de vuelo y la elevación del terreno. El vapor de agua y la temperatura del aire pueden quedar vacíos, pues se obtienen de la escena. Si los indica, se combinan con lo que muestra la escena, y el registro avisa cuando discrepan. El ajuste necesita al menos 12 bandas estrechas; con menos, las condiciones se usan tal como se dan.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Mend the detector's faults</source>
      <translation>Reparar los fallos del detector</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Finds stripes, dead elements and blinking values, along columns or rows, and mends them as the cube is read. Turn it off to look for a gas that shows in one band alone.</source>
      <translation>Encuentra bandeado, elementos muertos y valores intermitentes, por columnas o por filas, y los repara al leer el cubo. Desactívelo para buscar un gas que solo aparece en una banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Uncertainty of the sensor's calibration (K)</source>
      <translation>Incertidumbre de la calibración del sensor (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>One standard deviation, as the sensor's maker or your laboratory states it. No scene can show it, so it is added to each pixel's uncertainty. With ground plots, it says how far they may move the result. Empty: it is left out.</source>
      <translation>Una desviación típica, según el fabricante del sensor o su laboratorio. Ninguna escena puede mostrarla, así que se añade a la incertidumbre de cada píxel. Con parcelas de campo, indica cuánto pueden mover el resultado. Vacío: no se incluye.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Fit of each band</source>
      <translation>Ajuste de cada banda</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>A table of each band's noise, of the radiance that the fit leaves unexplained, of the band's corrections with their uncertainty, of what was mended in it, and of whether it was left out.</source>
      <translation>Una tabla con el ruido de cada banda, la radiancia que el ajuste deja sin explicar, las correcciones de la banda con su incertidumbre, lo que se reparó en ella y si se omitió.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>The fitted atmosphere, how well it explains the spectra, and what the scene could not determine.</source>
      <translation>La atmósfera ajustada, lo bien que explica los espectros y lo que la escena no pudo determinar.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>{quantity}, one sigma</source>
      <translation>{quantity}, una sigma</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>Frame index</source>
      <translation>Índice de fotogramas</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>The point layer from “Import camera frames” or a later step. Filter it or select points to use only some of the frames.</source>
      <translation>La capa de puntos de «Importar fotogramas de la cámara» o de un paso posterior. Fíltrela o seleccione puntos para usar solo algunos fotogramas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>Imported frames</source>
      <translation>Fotogramas importados</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The air is taken as perfectly clear in the clearest band, so its effect there is not corrected. Emissivity spectra come out well, but temperatures lie too close to the air temperature, and more so from a higher flight. The table has no sky radiance: add it with “Sky from a panel or the conditions”.</source>
      <translation>El aire se considera perfectamente transparente en la banda más clara, así que su efecto allí no se corrige. Los espectros de emisividad salen bien, pero las temperaturas quedan demasiado cerca de la del aire, y más cuanto más alto es el vuelo. La tabla no tiene radiancia del cielo: añádala con «Cielo a partir de un panel o de las condiciones».</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Least thermal contrast (K)</source>
      <translation>Contraste térmico mínimo (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The run is refused if the warm and the cool vegetation or water differ by less than this.</source>
      <translation>La ejecución se rechaza si la vegetación o el agua cálidas y las frías difieren en menos de este valor.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>A CSV file with each band's transmittance and path radiance, but no sky radiance.</source>
      <translation>Un archivo CSV con la transmitancia y la radiancia de trayectoria de cada banda, pero sin radiancia del cielo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Pixels used</source>
      <translation>Píxeles usados</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The pixels that the result rests on. Check on the map that they lie on vegetation or water.</source>
      <translation>Los píxeles en los que se basa el resultado. Compruebe en el mapa que están sobre vegetación o agua.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Plots of the pixels' spectra, transmittance and path radiance.</source>
      <translation>Gráficos de los espectros de los píxeles, la transmitancia y la radiancia de trayectoria.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Thermal contrast (K)</source>
      <translation>Contraste térmico (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Clearest band (µm)</source>
      <translation>Banda más transparente (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/layers.py" />
      <source>{name} is not a raster file. Export it as GeoTIFF first.</source>
      <translation>{name} no es un archivo ráster. Expórtelo primero como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Spectral library (empty = built-in)</source>
      <translation>Biblioteca espectral (vacío = integrada)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>An ECOSTRESS, ASTER or USGS text file, an ENVI library (.sli) or a CSV file. For a whole folder, paste its path.</source>
      <translation>Un archivo de texto de ECOSTRESS, ASTER o USGS, una biblioteca ENVI (.sli) o un archivo CSV. Para una carpeta entera, pegue su ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Library values</source>
      <translation>Valores de la biblioteca</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>What your library holds, if its files do not say or say it wrongly.</source>
      <translation>Lo que contiene su biblioteca, si sus archivos no lo indican o lo indican mal.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Reflectance</source>
      <translation>Reflectancia</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Only bands in this range are compared. Empty: 8 to 13 µm.</source>
      <translation>Solo se comparan las bandas de este intervalo. Vacío: de 8 a 13 µm.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>The built-in library</source>
      <translation>La biblioteca integrada</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/manual.py" />
      <source>Read more in the manual</source>
      <translation>Más información en el manual (en inglés)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/manual.py" />
      <source>Contents of the manual</source>
      <translation>Índice del manual</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/mask.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/mask.py" />
      <source>Areas to leave out, such as cloud. Give polygons, or a raster on any grid whose values other than 0 mark them. They become no-data, and take no part in any fit or statistic. Landsat's clouds need no mask if the scene's QA file is in the band's folder.</source>
      <translation>Zonas que se omiten, como las nubes. Indique polígonos, o un ráster en cualquier cuadrícula cuyos valores distintos de 0 las marquen. Quedan sin datos y no intervienen en ningún ajuste ni estadística. Las nubes de Landsat no necesitan máscara si el archivo QA de la escena está en la carpeta de la banda.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>"{label}" is empty, so the step "{step}" is left out.</source>
      <translation>«{label}» está vacío, así que se omite el paso «{step}».</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>"{name}" has no effect without "{label}".</source>
      <translation>«{name}» no tiene efecto sin «{label}».</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight roll (°)</source>
      <translation>Ángulo de montaje en alabeo (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight pitch (°)</source>
      <translation>Ángulo de montaje en cabeceo (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight heading (°)</source>
      <translation>Ángulo de montaje en rumbo (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Time offset (s)</source>
      <translation>Desfase de tiempo (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>In m above sea level, on any grid. Empty: flat ground at the ground elevation.</source>
      <translation>En m sobre el nivel del mar, en cualquier cuadrícula. Vacío: terreno llano a la elevación del terreno.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Above sea level. Used only without an elevation model.</source>
      <translation>Sobre el nivel del mar. Solo se usa si no hay modelo de elevaciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Field of view (°)</source>
      <translation>Campo de visión (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Across the track, from edge to edge: 40° for TASI.</source>
      <translation>Transversal a la traza, de borde a borde: 40° para TASI.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>How far the sensor is turned against the navigation's axes.</source>
      <translation>Cuánto está girado el sensor respecto a los ejes de la navegación.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Times of the lines</source>
      <translation>Tiempos de las líneas</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>For navigation by time: a table with each scan line's time, on the same clock.</source>
      <translation>Para navegación por tiempo: una tabla con el tiempo de cada línea de barrido, en el mismo reloj.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Time of the first line</source>
      <translation>Tiempo de la primera línea</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>With the line rate, instead of a table: seconds on the navigation's clock, 10:42:07.25, or 2026-06-01 10:42:07.25 in UTC.</source>
      <translation>Con la frecuencia de líneas, en lugar de una tabla: segundos en el reloj de la navegación, 10:42:07.25 o 2026-06-01 10:42:07.25 en UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Line rate (Hz)</source>
      <translation>Frecuencia de líneas (Hz)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Scan lines per second. It goes with the time of the first line.</source>
      <translation>Líneas de barrido por segundo. Acompaña al tiempo de la primera línea.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Geoid height (m)</source>
      <translation>Ondulación del geoide (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>How far sea level lies above the ellipsoid at the site. Give it if the navigation has GPS heights and the DEM is above sea level. It is taken off the altitudes.</source>
      <translation>Cuánto queda el nivel del mar por encima del elipsoide en el lugar. Indíquela si la navegación tiene alturas GPS y el MDE está sobre el nivel del mar. Se resta de las altitudes.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>The first column is on the right</source>
      <translation>La primera columna está a la derecha</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>As seen in the direction of flight. Otherwise it is on the left.</source>
      <translation>Vista en el sentido del vuelo. Si no, está a la izquierda.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>CRS of eastings and northings</source>
      <translation>SRC de las coordenadas este y norte</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>For positions whose file names no CRS. Empty: that of the DEM, or of the result.</source>
      <translation>Para posiciones cuyo archivo no indica un SRC. Vacío: el del MDE o el del resultado.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Added to the lines' times. If the navigation has no times, it is in lines.</source>
      <translation>Se suma a los tiempos de las líneas. Si la navegación no tiene tiempos, se da en líneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature unit</source>
      <translation>Unidad de temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The unit of the temperatures written.</source>
      <translation>La unidad de las temperaturas que se escriben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The temperature of the surface itself, as a contact thermometer would read it.</source>
      <translation>La temperatura de la propia superficie, como la mediría un termómetro de contacto.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The emissivity at each wavelength. A band is no-data if the input marks it as bad, or if the air hides the ground in it.</source>
      <translation>La emisividad en cada longitud de onda. Una banda queda sin datos si la entrada la marca como defectuosa o si el aire oculta el suelo en ella.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Quality</source>
      <translation>Calidad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no temperature fits, 4 the search did not settle (DEFILTE and ARTEMISS), 8 bare metal or an impossible emissivity, 16 too little contrast with the sky, 64 sky (seen from a tripod), 128 a value that the provider filled in.</source>
      <translation>0 indica un píxel bueno. Los demás valores son sumas de: 1 sin datos en la entrada, 2 ninguna temperatura encaja, 4 la búsqueda no convergió (DEFILTE y ARTEMISS), 8 metal desnudo o emisividad imposible, 16 muy poco contraste con el cielo, 64 cielo (visto desde un trípode), 128 un valor rellenado por el proveedor.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The temperature's likely error in K (one standard deviation), from noise and from the method. It leaves out errors of the atmosphere and of the sensor's calibration, which are often larger.</source>
      <translation>El error probable de la temperatura en K (una desviación típica), debido al ruido y al método. No incluye los errores de la atmósfera ni de la calibración del sensor, que suelen ser mayores.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{stronger} is used, so these have no effect: {names}.</source>
      <translation>Se usa {stronger}, así que estos no tienen efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{layer} has no field {field}. Choose one of: {fields}.</source>
      <translation>{layer} no tiene el campo {field}. Elija uno de estos: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{value} is no known CRS. Give a code such as EPSG:32632.</source>
      <translation>{value} no es un SRC conocido. Indique un código como EPSG:32632.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{name} cannot be loaded. Check its path.</source>
      <translation>No se puede cargar {name}. Compruebe su ruta.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>It needs at least 12 narrow bands, a clear sky and an accurate atmosphere that includes the sky radiance. If the water vapour is a guess, make the table with “Atmosphere fitted to the scene”, or use “Temperature and emissivity (recommended)” instead.</source>
      <translation>Necesita al menos 12 bandas estrechas, un cielo despejado y una atmósfera exacta que incluya la radiancia del cielo. Si el vapor de agua es una suposición, cree la tabla con «Atmósfera ajustada a la escena» o use en su lugar «Temperatura y emisividad (recomendado)».</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Filter width (µm)</source>
      <translation>Anchura del filtro (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>The range of wavelengths over which the emissivity is smoothed. It is rounded to whole bands, at least three. A wider filter resists noise, but mistakes more of a mineral's features for the sky's.</source>
      <translation>El intervalo de longitudes de onda en el que se suaviza la emisividad. Se redondea a bandas enteras, al menos tres. Un filtro más ancho resiste mejor el ruido, pero confunde más rasgos de un mineral con los del cielo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Steady weak results with NEM</source>
      <translation>Estabilizar con NEM los resultados débiles</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Where smoothness says little about the temperature, the result is drawn towards the one for a highest emissivity of 0.975, unless the spectrum contradicts that. Off: smoothness alone decides.</source>
      <translation>Donde la suavidad dice poco de la temperatura, el resultado se acerca al de una emisividad máxima de 0,975, salvo que el espectro lo contradiga. Desactivado: decide solo la suavidad.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>How well the surface radiates: about 0.985 for water and crops, and 0.96 for dry soil. With 1, only the air is corrected.</source>
      <translation>Lo bien que radia la superficie: cerca de 0,985 para agua y cultivos, y 0,96 para suelo seco. Con 1, solo se corrige el aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity raster</source>
      <translation>Ráster de emisividad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>On any grid. It replaces the number; where it has no data, the result has none.</source>
      <translation>En cualquier cuadrícula. Sustituye al número; donde no tiene datos, el resultado tampoco.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI raster</source>
      <translation>Ráster de NDVI</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A vegetation index on any grid. Each pixel's emissivity is estimated as a mix of soil and plants, so water, roofs and roads are taken for soil.</source>
      <translation>Un índice de vegetación en cualquier cuadrícula. La emisividad de cada píxel se estima como mezcla de suelo y plantas, así que el agua, los tejados y las carreteras se toman por suelo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Cover fraction raster</source>
      <translation>Ráster de fracción de cobertura</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The share of the ground under plants, from 0 to 1 or in per cent, on any grid.</source>
      <translation>La fracción del terreno cubierta por vegetación, de 0 a 1 o en porcentaje, en cualquier cuadrícula.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Used with an NDVI or cover fraction raster.</source>
      <translation>Se usa con un ráster de NDVI o de fracción de cobertura.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Read it from your NDVI raster. The plant cover rises from 0 at the NDVI of bare soil to 1 at the NDVI of full cover.</source>
      <translation>Léalo en su ráster de NDVI. La cobertura vegetal sube de 0 con el NDVI del suelo desnudo a 1 con el NDVI de la cobertura completa.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity of bare soil</source>
      <translation>Emisividad del suelo desnudo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity of full cover</source>
      <translation>Emisividad con cobertura total</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI of bare soil</source>
      <translation>NDVI del suelo desnudo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI of full cover</source>
      <translation>NDVI con cobertura total</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surfaces as polygons</source>
      <translation>Superficies como polígonos</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Roofs, roads, lawns or water, each with its emissivity or its material in a field. Where polygons overlap, the smaller one counts. The gaps between them take the number given as the emissivity.</source>
      <translation>Tejados, calles, césped o agua, cada uno con su emisividad o su material en un campo. Donde los polígonos se solapan, cuenta el menor. Los huecos entre ellos toman el número indicado como emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Field of the surfaces</source>
      <translation>Campo de las superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>It holds an emissivity, a class of the table, or one of these materials: {materials}. Empty: the field called emissivity or material.</source>
      <translation>Contiene una emisividad, una clase de la tabla o uno de estos materiales: {materials}. Vacío: el campo llamado emissivity o material.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surfaces as a raster of classes</source>
      <translation>Superficies como ráster de clases</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A map of land cover on any grid. It needs the table, unless its classes are named as materials. Its gaps take the number given as the emissivity.</source>
      <translation>Un mapa de cobertura del suelo en cualquier malla. Necesita la tabla, salvo que sus clases tengan nombres de materiales. Sus huecos toman el número indicado como emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Table of the surfaces</source>
      <translation>Tabla de las superficies</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A CSV file with the columns class and emissivity. Each line gives a value of the raster or of the field, and then a number or a material.</source>
      <translation>Un archivo CSV con las columnas class y emissivity. Cada línea da un valor del ráster o del campo, y después un número o un material.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>What the camera reads, at emissivity 1, on crumpled aluminium foil that lies in the open. It replaces the computed sky. A clear sky is far colder than the air, so do not copy the camera's default of 20 °C.</source>
      <translation>Lo que lee la cámara, con emisividad 1, en papel de aluminio arrugado puesto a cielo abierto. Sustituye al cielo calculado. Un cielo despejado es mucho más frío que el aire, así que no copie los 20 °C predeterminados de la cámara.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surface model for the sky view</source>
      <translation>Modelo de superficie para la visión del cielo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The heights of the ground with its buildings and trees, on any grid. A pixel then reflects only the sky that it sees, and otherwise walls at air temperature.</source>
      <translation>Las alturas del terreno con sus edificios y árboles, en cualquier malla. Un píxel refleja entonces solo el cielo que ve y, en el resto, muros a la temperatura del aire.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Sky view raster</source>
      <translation>Ráster de visión del cielo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Each pixel's sky view factor, from 0 to 1 or in per cent, on any grid. It replaces the surface model.</source>
      <translation>El factor de visión del cielo de cada píxel, de 0 a 1 o en porcentaje, en cualquier malla. Sustituye al modelo de superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>0 is a good pixel, 1 has no data and 2 no solution. 8 has so low an emissivity that its temperature means little.</source>
      <translation>0 es un píxel bueno, 1 no tiene datos y 2 no tiene solución. 8 tiene una emisividad tan baja que su temperatura significa poco.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The share of the sky that each pixel sees. Without a surface model it is 1.</source>
      <translation>La fracción del cielo que ve cada píxel. Sin modelo de superficie es 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Sensitivity of each surface</source>
      <translation>Sensibilidad de cada superficie</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>For each class: its emissivity, its mean temperature, and how far that moves if the emissivity or the reflected temperature is wrong.</source>
      <translation>Para cada clase: su emisividad, su temperatura media y cuánto cambia esta si la emisividad o la temperatura reflejada son erróneas.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity: {value:g}.</source>
      <translation>Emisividad: {value:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity has several sources: {names}. Keep one.</source>
      <translation>La emisividad tiene varias fuentes: {names}. Deje solo una.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The raster gives the emissivity, so the number has no effect.</source>
      <translation>El ráster da la emisividad, así que el número no tiene efecto.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/table_layers.py" />
      <source>The filter on {name} has no effect: its whole file is read.</source>
      <translation>El filtro de {name} no tiene efecto: se lee todo su archivo.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Unit of the input</source>
      <translation>Unidad de la entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>What the stored values mean, after any scale factor in the file. With 0.01 K, for example, 29315 is 293.15 K. The log says which unit was detected. Only “Surface temperature from one band” accepts the units of radiance.</source>
      <translation>Qué significan los valores almacenados, tras el factor de escala del archivo, si lo hay. Con 0.01 K, por ejemplo, 29315 son 293,15 K. El registro indica la unidad detectada. Solo «Temperatura superficial monobanda» acepta unidades de radiancia.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>For values that no unit in the list describes. Each value is multiplied by the scale, the offset is added, and the result is read in the chosen unit. Optris files need °C, a scale of 0.1 and an offset of −100.</source>
      <translation>Para valores que ninguna unidad de la lista describe. Cada valor se multiplica por la escala, se suma el desplazamiento y el resultado se lee en la unidad elegida. Los archivos de Optris necesitan °C, una escala de 0,1 y un desplazamiento de −100.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Scale of the input</source>
      <translation>Escala de la entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Offset of the input</source>
      <translation>Desplazamiento de la entrada</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Scale of the ground images</source>
      <translation>Escala de las imágenes de tierra</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Offset of the ground images</source>
      <translation>Desplazamiento de las imágenes de tierra</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Meaning of 0 in a °C raster</source>
      <translation>Significado de 0 en un ráster en °C</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Some programs fill the area outside a mosaic with 0 and do not declare it as no-data. Choose what 0 means if the detection gets it wrong.</source>
      <translation>Algunos programas rellenan con 0 el exterior de un mosaico y no lo declaran como sin datos. Elija qué significa el 0 si la detección se equivoca.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>No-data</source>
      <translation>Sin datos</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>For a raster with several bands. Empty: the one named as thermal, or else the first.</source>
      <translation>Para un ráster con varias bandas. Vacío: la que se llama térmica o, si no, la primera.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>The file's own unit</source>
      <translation>La unidad propia del archivo</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>drone,UAV,DJI,FLIR,R-JPEG,camera,photo,orthomosaic</source>
      <translation>dron,UAV,DJI,FLIR,R-JPEG,cámara,foto,ortomosaico</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>LST,land surface temperature,atmospheric correction</source>
      <translation>LST,temperatura de la superficie terrestre,corrección atmosférica</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>satellite,Landsat,ASTER,ECOSTRESS,VIIRS</source>
      <translation>satélite,Landsat,ASTER,ECOSTRESS,VIIRS</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>hyperspectral,cube,HyTES,TASI,OWL,Telops</source>
      <translation>hiperespectral,cubo,HyTES,TASI,OWL,Telops</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>water vapour,MODTRAN,radiosonde,ERA5,transmittance,atmospheric correction</source>
      <translation>vapor de agua,MODTRAN,radiosonda,ERA5,transmitancia,corrección atmosférica</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>calibration,validation,ground truth,drone,DJI,FLIR</source>
      <translation>calibración,validación,datos de campo,dron,DJI,FLIR</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>georeference,orthorectify,PARGE,IGM,GLT,SBET,swath,mosaic</source>
      <translation>georreferenciar,ortorrectificar,PARGE,IGM,GLT,SBET,franja,mosaico</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>minerals,geology,classification,spectral library</source>
      <translation>minerales,geología,clasificación,biblioteca espectral</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>The plots, roofs or trees to give statistics for: polygons or points, in any coordinate system. Their attributes are copied to the table.</source>
      <translation>Las parcelas, tejados o árboles de los que dar estadísticas: polígonos o puntos, en cualquier sistema de coordenadas. Sus atributos se copian a la tabla.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Features with the same name are one zone. Empty: each feature is a zone.</source>
      <translation>Los objetos con el mismo nombre son una zona. Vacío: cada objeto es una zona.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Margin (m)</source>
      <translation>Margen (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Leaves out a strip this wide inside the edge of each polygon, where pixels are mixed and a misplaced map shows the neighbour.</source>
      <translation>Excluye una franja de este ancho dentro del borde de cada polígono, donde los píxeles están mezclados y un mapa desplazado muestra al vecino.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>A row for each zone and map.</source>
      <translation>Una fila por zona y mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Zones with statistics</source>
      <translation>Zonas con estadísticas</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>The rows of the table on the map, coloured by their mean temperature.</source>
      <translation>Las filas de la tabla en el mapa, coloreadas por su temperatura media.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>There are no zones (ZONES), so these have no effect: {names}.</source>
      <translation>No hay zonas (ZONES), así que esto no tiene efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Surface temperature from one band</source>
      <translation>Temperatura superficial monobanda</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Corrects a thermal mosaic for the atmosphere and for emissivity.</source>
      <translation>Corrige en un mosaico térmico los efectos de la atmósfera y la emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Give the air temperature, the humidity and the height, or an atmosphere table. The correction depends on the wavelengths that the camera sees. If neither the raster nor the sensor states them, 7.5-13.5 µm is assumed, as for most drone cameras.</source>
      <translation>Indique la temperatura del aire, la humedad y la altura, o una tabla de atmósfera. La corrección depende de las longitudes de onda que ve la cámara. Si ni el ráster ni el sensor las indican, se suponen 7,5-13,5 µm, como en la mayoría de las cámaras de dron.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>The input must be uncorrected, so export it with emissivity 1 and distance 0. If the camera's software has already corrected it, the correction is made twice.</source>
      <translation>La entrada debe estar sin corregir, así que expórtela con emisividad 1 y distancia 0. Si el programa de la cámara ya la ha corregido, la corrección se hace dos veces.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>For Landsat, pick the thermal band in the folder of its scene: B10 or B6 of Level 1, or ST_TRAD of Level 2. The other files in that folder supply the sensor, the scale and the clouds, and for Level 2 the atmosphere too. For Level 1 of Landsat 8 or 9, “Surface temperature from two bands” needs no weather.</source>
      <translation>Para Landsat, elija la banda térmica en la carpeta de su escena: B10 o B6 del nivel 1, o ST_TRAD del nivel 2. Los demás archivos de esa carpeta aportan el sensor, la escala y las nubes, y en el nivel 2 también la atmósfera. Para el nivel 1 de Landsat 8 o 9, «Temperatura superficial con dos bandas» no necesita datos meteorológicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Give the emissivity as one number, as a raster, or for each surface of a layer of polygons or classes. It can also be estimated from a raster of NDVI or plant cover. An error of 0.01 in the emissivity changes the temperature by about 0.4 K under a clear sky.</source>
      <translation>Indique la emisividad como un número, como un ráster o para cada superficie de una capa de polígonos o de clases. También puede estimarse a partir de un ráster de NDVI o de cobertura vegetal. Un error de 0,01 en la emisividad cambia la temperatura unos 0,4 K con cielo despejado.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>One band, in °C, K, scaled integers or radiance. Also a Landsat band, a radiometric JPEG, or a matrix of temperatures as CSV.</source>
      <translation>Una banda en °C, K, enteros escalados o radiancia. También una banda de Landsat, un JPEG radiométrico o una matriz de temperaturas en CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Wavelength (µm)</source>
      <translation>Longitud de onda (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>For a narrow band, or to pick one band of a satellite. For a drone camera, leave it empty and choose the sensor.</source>
      <translation>Para una banda estrecha, o para elegir una banda de un satélite. Para la cámara de un dron, déjela vacía y elija el sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>The air and the emissivity that were used, and each surface's sensitivity.</source>
      <translation>El aire y la emisividad que se usaron, y la sensibilidad de cada superficie.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>One of the three numbers that an atmospheric correction calculator gives for the band. Give all three, and they replace the weather and the height.</source>
      <translation>Uno de los tres números que da para la banda una calculadora de corrección atmosférica. Indique los tres, y sustituirán a los datos meteorológicos y a la altura.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Transmittance</source>
      <translation>Transmitancia</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Path radiance, upwelling ({unit})</source>
      <translation>Radiancia de trayectoria, ascendente ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Sky radiance, downwelling ({unit})</source>
      <translation>Radiancia del cielo, descendente ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Surface temperature from two bands</source>
      <translation>Temperatura superficial con dos bandas</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Gives a satellite scene's surface temperature, with no weather data.</source>
      <translation>Da la temperatura superficial de una escena de satélite, sin datos meteorológicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Water vapour dims the band at 12 µm more than the one at 11 µm, so their difference measures the air. This is called a split window. It suits Level 1 of Landsat 8 and 9, ASTER, ECOSTRESS, VIIRS, and any other satellite with two bands between 10 and 12.5 µm.</source>
      <translation>El vapor de agua atenúa más la banda de 12 µm que la de 11 µm, de modo que su diferencia mide el aire. El método se llama ventana dividida (split window). Sirve para el nivel 1 de Landsat 8 y 9, ASTER, ECOSTRESS, VIIRS y cualquier otro satélite con dos bandas entre 10 y 12,5 µm.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>For Landsat, pick B10 in the folder of its scene, or the archive as you downloaded it. The scene's other files supply the second band, the clouds and the emissivity. Expect an error of about 1 K, and more on bare rock, in towns and in very humid air.</source>
      <translation>Para Landsat, elija B10 en la carpeta de su escena, o el archivo comprimido tal como lo descargó. Los demás archivos de la escena aportan la segunda banda, las nubes y la emisividad. Cuente con un error de 1 K aproximadamente, y mayor en roca desnuda, en ciudades y con aire muy húmedo.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Satellite scene</source>
      <translation>Escena de satélite</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One thermal band of a scene, its folder or its archive. Or any raster of radiance or brightness temperature that has both bands.</source>
      <translation>Una banda térmica de una escena, su carpeta o su archivo comprimido. O cualquier ráster de radiancia o de temperatura de brillo que tenga ambas bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The depth of water that all the vapour above the scene would give as rain. It helps in humid air. Leave it empty unless you know it for that day.</source>
      <translation>La altura de agua que daría como lluvia todo el vapor sobre la escena. Ayuda con aire húmedo. Déjelo vacío si no conoce el valor de ese día.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Leave out the edges of clouds</source>
      <translation>Excluir los bordes de las nubes</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Thin cloud often makes them too cold. If they stay, the quality marks them.</source>
      <translation>Las nubes delgadas suelen dejarlos demasiado fríos. Si se conservan, la calidad los marca.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Leave out the shadows of clouds</source>
      <translation>Excluir las sombras de las nubes</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>They are truly cooler, but only briefly. If they stay, the quality marks them.</source>
      <translation>Son realmente más frías, pero por poco tiempo. Si se conservan, la calidad las marca.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The mean of the two bands. Empty: from laboratory spectra.</source>
      <translation>La media de las dos bandas. Vacío: de espectros de laboratorio.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One number for both bands. Empty: from the scene's red and near-infrared bands.</source>
      <translation>Un número para ambas bandas. Vacío: de las bandas roja e infrarroja cercana de la escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>On any grid. One band for both thermal bands, or two, the shorter wavelength first.</source>
      <translation>En cualquier malla. Una banda para ambas bandas térmicas, o dos, con la longitud de onda más corta primero.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Needed only if the file does not state it. The log says which was detected.</source>
      <translation>Solo hace falta si el archivo no la indica. El registro dice cuál se detectó.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Off nadir, at the satellite. Empty: the scene's own angles, or else straight down.</source>
      <translation>Desde el nadir, en el satélite. Vacío: los ángulos de la escena o, si no, en vertical.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One standard deviation in K, from the unknown air, the emissivity and the noise. Neighbouring pixels share most of it, so it does not average out.</source>
      <translation>Una desviación típica en K, debida al aire desconocido, la emisividad y el ruido. Los píxeles vecinos comparten la mayor parte, por lo que no se reduce al promediar.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>0 is a good pixel, 1 has no data and 2 is cloud. The other values add up: 4 edge of a cloud, 8 low emissivity, 16 shadow, 32 unlike clear air, 64 interpolated.</source>
      <translation>0 es un píxel bueno, 1 no tiene datos y 2 es nube. Los demás valores se suman: 4 borde de nube, 8 emisividad baja, 16 sombra, 32 impropio de aire despejado, 64 interpolado.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Emissivity used</source>
      <translation>Emisividad usada</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The emissivity that each pixel was given in the two bands.</source>
      <translation>La emisividad que recibió cada píxel en las dos bandas.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Atmosphere from the scene (STAC)</source>
      <translation>Atmósfera a partir de la escena (STAC)</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Finds transmittance and path radiance from a scene's cool and warm vegetation.</source>
      <translation>Obtiene la transmitancia y la radiancia de trayectoria a partir de la vegetación fresca y cálida de una escena.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>The simple technique for atmospheric correction (DRDC 2009) needs no weather data, only vegetation or water at temperatures some kelvin apart. It picks the pixels itself, or takes those that you mark.</source>
      <translation>La técnica simple de corrección atmosférica (DRDC 2009) no necesita datos meteorológicos, solo vegetación o agua a temperaturas que difieran en varios kelvin. Elige los píxeles por sí misma o toma los que usted marque.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Cool pixels</source>
      <translation>Píxeles frescos</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Points or polygons on cool vegetation or water. Empty: found automatically.</source>
      <translation>Puntos o polígonos sobre vegetación o agua frescas. Vacío: se buscan automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Warm pixels</source>
      <translation>Píxeles cálidos</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Points or polygons on the same cover, but warmer. Empty: found automatically.</source>
      <translation>Puntos o polígonos sobre la misma cubierta, pero más cálida. Vacío: se buscan automáticamente.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Temperature and emissivity (TES)</source>
      <translation>Temperatura y emisividad (TES)</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Finds temperature and emissivity from the spectrum's contrast, as ASTER does.</source>
      <translation>Obtiene la temperatura y la emisividad a partir del contraste del espectro, como hace ASTER.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>TES (Gillespie et al. 1998) uses a rule that holds for natural surfaces: the more the emissivity varies between the bands, the lower is its lowest value. A calibration curve expresses that rule. The method works with three bands or more, and tolerates an uncertain atmosphere.</source>
      <translation>TES (Gillespie et al. 1998) usa una regla válida para las superficies naturales: cuanto más varía la emisividad entre las bandas, más bajo es su valor mínimo. Una curva de calibración expresa esa regla. El método funciona con tres bandas o más y tolera una atmósfera incierta.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The rule does not hold for metal. With narrow bands and a known sky, such pixels are flagged and become no-data; otherwise they come out too cold.</source>
      <translation>La regla no se cumple en los metales. Con bandas estrechas y un cielo conocido, esos píxeles se señalan y quedan sin datos; si no, resultan demasiado fríos.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Own curve: {letter}</source>
      <translation>Curva propia: {letter}</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The curve is: lowest emissivity = a − b·MMD^c, where MMD is the spectrum's range divided by its mean. Give a, b and c together; they replace the calibration curve.</source>
      <translation>La curva es: emisividad mínima = a − b·MMD^c, donde MMD es el rango del espectro dividido por su media. Indique a, b y c juntos; sustituyen a la curva de calibración.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Calibration curve</source>
      <translation>Curva de calibración</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The HyTES curve suits any hyperspectral sensor.</source>
      <translation>La curva de HyTES sirve para cualquier sensor hiperespectral.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Choose by the bands</source>
      <translation>Elegir según las bandas</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Lower limit of the highest emissivity</source>
      <translation>Límite inferior de la emisividad máxima</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Each spectrum's highest emissivity is held at or above this value, so that minerals with deep features do not come out too warm. 0 turns it off. Empty: 0.96 for the HyTES curve, 0.94 for ASTER and ECOSTRESS, and off for your own curve.</source>
      <translation>La emisividad máxima de cada espectro se mantiene en este valor o por encima, para que los minerales con rasgos profundos no resulten demasiado cálidos. 0 lo desactiva. Vacío: 0,96 para la curva de HyTES, 0,94 para ASTER y ECOSTRESS, y desactivado para su propia curva.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>An own curve needs a, b and c. Give all three, or none.</source>
      <translation>Una curva propia necesita a, b y c. Indique los tres o ninguno.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Find tie points</source>
      <translation>Buscar puntos de enlace</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Finds the same spots on the ground in overlapping thermal frames.</source>
      <translation>Busca los mismos puntos del terreno en fotogramas térmicos solapados.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>It matches small warm and cold spots between neighbouring frames, and removes false matches (Pech 2013). The frames need GPS positions and 60 % overlap or more. Their heading does not matter, and their height may change.</source>
      <translation>Empareja pequeñas manchas cálidas y frías entre fotogramas vecinos y elimina las correspondencias falsas (Pech 2013). Los fotogramas necesitan posiciones GPS y un solape del 60 % o más. Su rumbo no importa, y su altura puede cambiar.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>The next step is "Orient frames".</source>
      <translation>El siguiente paso es «Orientar fotogramas».</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Keypoints in each frame</source>
      <translation>Puntos clave por fotograma</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Keypoints are the small warm and cold spots that are matched between frames. More of them can join frames with little overlap or contrast, but take longer.</source>
      <translation>Los puntos clave son las pequeñas manchas cálidas y frías que se emparejan entre fotogramas. Con más se pueden unir fotogramas con poco solape o contraste, pero se tarda más.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>A row for each point in each frame that sees it.</source>
      <translation>Una fila por cada punto en cada fotograma que lo ve.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Number of tie points</source>
      <translation>Número de puntos de enlace</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Pairs matched</source>
      <translation>Pares enlazados</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Mineral fractions (unmixing)</source>
      <translation>Fracciones minerales (desmezcla)</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Finds how much of each chosen material every pixel of an emissivity cube holds.</source>
      <translation>Calcula cuánto contiene de cada material elegido cada píxel de un cubo de emisividad.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Each pixel is fitted as a mix of the materials' spectra and a featureless spectrum (a blackbody), which allows for the weaker features of rough ground (Ramsey and Christensen 1998). The fractions are true shares of the area only if the library was measured at the grain size of your ground. With the built-in library, use them only to compare pixels.</source>
      <translation>Cada píxel se ajusta como mezcla de los espectros de los materiales y de un espectro sin rasgos (un cuerpo negro), que tiene en cuenta los rasgos más débiles del terreno rugoso (Ramsey y Christensen 1998). Las fracciones solo son partes reales del área si la biblioteca se midió con el tamaño de grano de su terreno. Con la biblioteca incorporada, úselas solo para comparar píxeles.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>The materials that the pixels are mixed from, separated by commas. Empty: all of your own library, or these built-in ones: {names}.</source>
      <translation>Los materiales de los que se componen los píxeles, separados por comas. Vacío: todos los de su propia biblioteca, o estos incorporados: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Fractions</source>
      <translation>Fracciones</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>A band for each material, summing to 1, and a last band with the blackbody's share. The first three are shown as red, green and blue.</source>
      <translation>Una banda por material, que suman 1, y una última banda con la parte del cuerpo negro. Las tres primeras se muestran en rojo, verde y azul.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>How far the fitted mix is from each pixel's spectrum, as the RMS difference in emissivity. It is high where the pixel holds a material that you did not list.</source>
      <translation>Cuánto dista la mezcla ajustada del espectro de cada píxel, como diferencia RMS de emisividad. Es alto donde el píxel contiene un material que usted no ha incluido.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Check against ground readings</source>
      <translation>Verificar con lecturas de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Compares any temperature map with readings taken on the ground.</source>
      <translation>Compara cualquier mapa de temperatura con lecturas tomadas en campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>The map is averaged over a window around each point, or over each polygon. Bias, standard deviation and RMSE are of map minus ground, overall and by class.</source>
      <translation>El mapa se promedia en una ventana en torno a cada punto, o en cada polígono. El sesgo, la desviación estándar y el RMSE son de mapa menos campo, en conjunto y por clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Plots that were used to calibrate the map cannot check it: keep some apart.</source>
      <translation>Las parcelas usadas para calibrar el mapa no sirven para verificarlo: reserve algunas.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Temperature map</source>
      <translation>Mapa de temperatura</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Class field</source>
      <translation>Campo de clase</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Gives the statistics for each class too, such as soil, crop and water.</source>
      <translation>Da también las estadísticas de cada clase, como suelo, cultivo y agua.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>A table with one row for all plots, and one for each class.</source>
      <translation>Una tabla con una fila para todas las parcelas y una por clase.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>The statistics, with scatter and residual plots.</source>
      <translation>Las estadísticas, con gráficos de dispersión y de residuos.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Bias (K)</source>
      <translation>Sesgo (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Standard deviation (K)</source>
      <translation>Desviación estándar (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Plots</source>
      <translation>Parcelas</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrate with ground temperatures</source>
      <translation>Calibrar con temperaturas de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Corrects a thermal mosaic with temperatures measured on the ground.</source>
      <translation>Corrige un mosaico térmico con temperaturas medidas en campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Vicarious calibration (Torres-Rua 2017) fits a straight line between the mosaic and what you measured on the ground: plots, georeferenced thermal images, or both. The line removes the effect of the air and any steady error of the camera, so no weather data are needed.</source>
      <translation>La calibración vicaria (Torres-Rua 2017) ajusta una recta entre el mosaico y lo que midió en el suelo: parcelas, imágenes térmicas georreferenciadas o ambas. La recta elimina el efecto del aire y cualquier error constante de la cámara, así que no hacen falta datos meteorológicos.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Use six plots or more, from the coldest surface to the hottest, each uniform and at least five pixels wide. Pixels on a plot's edge are left out.</source>
      <translation>Use seis parcelas o más, desde la superficie más fría hasta la más caliente, todas uniformes y de al menos cinco píxeles de ancho. Los píxeles del borde de una parcela se omiten.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The result is corrected for emissivity only if your ground readings were. To correct other rasters of the same flight, give the atmosphere table to “Surface temperature from one band”, with an emissivity of 1.</source>
      <translation>El resultado solo está corregido por emisividad si lo estaban sus lecturas de campo. Para corregir otros rásteres del mismo vuelo, dé la tabla de atmósfera a «Temperatura superficial monobanda», con una emisividad de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground thermal images</source>
      <translation>Imágenes térmicas de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Georeferenced. Each is averaged to the map's pixels and counts as one plot.</source>
      <translation>Georreferenciadas. Cada una se promedia a los píxeles del mapa y cuenta como una parcela.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Unit of the ground images</source>
      <translation>Unidad de las imágenes de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Robust fit</source>
      <translation>Ajuste robusto</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Leaves out, and names, plots that lie far from the line of the others.</source>
      <translation>Omite y enumera las parcelas que quedan lejos de la recta de las demás.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The line is fitted to radiance, and temperatures are converted at this wavelength. It hardly changes the map.</source>
      <translation>La recta se ajusta a la radiancia, y las temperaturas se convierten a esta longitud de onda. Apenas cambia el mapa.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground instrument's gain</source>
      <translation>Ganancia del instrumento de campo</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground instrument's bias (°C)</source>
      <translation>Sesgo del instrumento de campo (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrated temperature</source>
      <translation>Temperatura calibrada</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The mosaic, corrected to agree with the ground readings.</source>
      <translation>El mosaico, corregido para concordar con las lecturas de campo.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Difference</source>
      <translation>Diferencia</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrated minus input, in K.</source>
      <translation>Calibrada menos entrada, en K.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>A CSV file with the fitted transmittance and path radiance. It has no sky radiance, so use it with an emissivity of 1.</source>
      <translation>Un archivo CSV con la transmitancia y la radiancia de trayectoria ajustadas. No tiene radiancia del cielo, así que úselo con una emisividad de 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The fit with its bounds, and the scatter plot.</source>
      <translation>El ajuste con sus límites de confianza y el gráfico de dispersión.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Path radiance</source>
      <translation>Radiancia de trayectoria</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Leave-one-plot-out error (K)</source>
      <translation>Error de validación cruzada por parcela (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Pixels</source>
      <translation>Píxeles</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Finds the angle and height from which a push-broom sensor saw each pixel.</source>
      <translation>Determina el ángulo y la altura desde los que un sensor de empuje (push-broom) vio cada píxel.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>A push-broom sensor scans the ground line by line, and looks through more air at the edges and over valleys. Give the result to a temperature and emissivity tool as its view geometry, and each pixel gets its own atmosphere (Pipia et al.).</source>
      <translation>Un sensor de barrido lineal explora el suelo línea a línea, y mira a través de más aire en los bordes y sobre los valles. Dé el resultado a una herramienta de temperatura y emisividad como geometría de observación, y cada píxel tendrá su propia atmósfera (Pipia et al.).</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The raster's rows are taken as scan lines, with the first column on the left of the track. A rectified raster needs navigation with positions.</source>
      <translation>Las filas del ráster se toman como líneas de barrido, con la primera columna a la izquierda de la traza. Un ráster rectificado necesita navegación con posiciones.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The result is on this raster's grid.</source>
      <translation>El resultado queda en la cuadrícula de este ráster.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Flight altitude (m)</source>
      <translation>Altitud de vuelo (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Above sea level, not above the ground. Used only without a navigation table.</source>
      <translation>Sobre el nivel del mar, no sobre el terreno. Solo se usa si no hay tabla de navegación.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Navigation table</source>
      <translation>Tabla de navegación</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>CSV with altitude_m and, if known: line, longitude and latitude or easting and northing, roll_deg, pitch_deg, heading_deg.</source>
      <translation>CSV con altitude_m y, si se conocen: line, longitude y latitude o easting y northing, roll_deg, pitch_deg, heading_deg.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The raster is</source>
      <translation>Tipo de ráster</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Whether the rows are the sensor's own scan lines, or were resampled to a map. “Detect” chooses a map if the raster is georeferenced, the navigation table has positions, and the two differ in their number of rows.</source>
      <translation>Si las filas son las líneas de barrido del sensor o se remuestrearon a un mapa. «Detectar» elige un mapa si el ráster está georreferenciado, la tabla de navegación tiene posiciones y ambos difieren en su número de filas.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Scan lines</source>
      <translation>Líneas de barrido</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>A rectified map</source>
      <translation>Mapa rectificado</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Detector columns</source>
      <translation>Columnas del detector</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The sensor's pixels across the track. Used only for a rectified map.</source>
      <translation>Los píxeles del sensor transversales a la traza. Solo se usa con un mapa rectificado.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Four bands: the view angle (°), the height above the ground (m), the ground's elevation (m), and the detector column, counted from 0.</source>
      <translation>Cuatro bandas: el ángulo de observación (°), la altura sobre el suelo (m), la elevación del terreno (m) y la columna del detector, contada desde 0.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>Give either wavelength, with fwhm if you know it, or sensor.</source>
      <translation>Indique wavelength, con fwhm si lo conoce, o bien sensor.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>One wavelength does not tell the band's width. Give fwhm too.</source>
      <translation>Una sola longitud de onda no indica el ancho de la banda. Indique también fwhm.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>There is no argument {name}. The conditions are: {names}.</source>
      <translation>No existe el argumento {name}. Las condiciones son: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{function}: {problem}. Its arguments are: {names}.</source>
      <translation>{function}: {problem}. Sus argumentos son: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} is {value}. Give a value from {low} to {high}.</source>
      <translation>{name} vale {value}. Indique un valor de {low} a {high}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} must be an array of numbers.</source>
      <translation>{name} debe ser una matriz de números.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} is {value}. Choose one of: {options}.</source>
      <translation>{name} es {value}. Elija uno de: {options}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} must be a path.</source>
      <translation>{name} debe ser una ruta.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>one spectrum, or (bands, rows, columns)</source>
      <translation>un espectro, o (bandas, filas, columnas)</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} has the shape {shape}. Give {wanted}.</source>
      <translation>{name} tiene la forma {shape}. Indique {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>one number, or (rows, columns)</source>
      <translation>un número, o (filas, columnas)</translation>
    </message>
    <message>
      <location filename="../core/api/frames.py" />
      <source>{name} holds no matrix of numbers. Export the image's temperatures again.</source>
      <translation>{name} no contiene ninguna matriz de números. Exporte de nuevo las temperaturas de la imagen.</translation>
    </message>
    <message>
      <location filename="../core/api/frames.py" />
      <source>{name} is a visible-light photo or no image. Pick a thermal frame.</source>
      <translation>{name} es una foto de luz visible o no es una imagen. Elija un fotograma térmico.</translation>
    </message>
    <message>
      <location filename="../core/api/ground.py" />
      <source>Give a row of two coordinates in positions for each reading.</source>
      <translation>Indique en positions una fila de dos coordenadas por cada lectura.</translation>
    </message>
    <message>
      <location filename="../core/api/lines.py" />
      <source>Give three boresight angles, and a navigation or a geolocation, not both.</source>
      <translation>Indique tres ángulos de montaje, y una navegación o una geolocalización, no ambas.</translation>
    </message>
    <message>
      <location filename="../core/api/lines.py" />
      <source>{name} must be a list of paths or results.</source>
      <translation>{name} debe ser una lista de rutas o de resultados.</translation>
    </message>
    <message>
      <location filename="../core/api/materials.py" />
      <source>{name} must be a name or a list of names.</source>
      <translation>{name} debe ser un nombre o una lista de nombres.</translation>
    </message>
    <message>
      <location filename="../core/api/result.py" />
      <source>{name} can only be replaced by numbers of its shape {shape} and its kind.</source>
      <translation>{name} solo puede sustituirse por números de su misma forma {shape} y tipo.</translation>
    </message>
    <message>
      <location filename="../core/api/result.py" />
      <source>Give a folder, or a file for any of: {names}.</source>
      <translation>Indique una carpeta, o un archivo para alguno de: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/single_band.py" />
      <source>Give either sky_view_raster or surface_model.</source>
      <translation>Indique sky_view_raster o bien surface_model.</translation>
    </message>
    <message>
      <location filename="../core/api/single_band.py" />
      <source>class_field and class_table need classes.</source>
      <translation>class_field y class_table necesitan classes.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>At {humidity:g} % humidity the lowest air alone holds more than the {water:g} cm of water vapour given. Correct one of the two, or leave it empty.</source>
      <translation>Con un {humidity:g} % de humedad, solo el aire más bajo ya contiene más de los {water:g} cm de vapor de agua indicados. Corrija uno de los dos valores o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>The profile runs from {bottom:.0f} to {top:.0f} m above sea level, but the ground is at {ground:.0f} m. Correct the ground elevation, or leave it empty.</source>
      <translation>El perfil va de {bottom:.0f} a {top:.0f} m sobre el nivel del mar, pero el terreno está a {ground:.0f} m. Corrija la elevación del terreno o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/in_scene.py" />
      <source>The scene has too little thermal contrast: its warm high-emissivity pixels are {contrast:.1f} K above the cool ones, and {least:g} K is needed. Use a larger scene, or compute the atmosphere from the conditions.</source>
      <translation>La escena tiene muy poco contraste térmico: sus píxeles cálidos de alta emisividad están {contrast:.1f} K por encima de los frescos, y se necesitan {least:g} K. Use una escena mayor o calcule la atmósfera a partir de las condiciones.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/spectra.py" />
      <source>The atmosphere is known from {first:.1f} to {last:.1f} µm, and no band lies within that. Check the bands' wavelengths and widths.</source>
      <translation>La atmósfera se conoce de {first:.1f} a {last:.1f} µm, y ninguna banda queda en ese intervalo. Compruebe las longitudes de onda y las anchuras de las bandas.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>that was given</source>
      <translation>que se indicó</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>The atmosphere table {name} has {found} bands and the raster has {expected}. Make the table for this raster's bands.</source>
      <translation>La tabla de atmósfera {name} tiene {found} bandas y el ráster tiene {expected}. Genere la tabla para las bandas de este ráster.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>The atmosphere table {name} is for other bands: it has {found} where the raster has {expected}. Make the table for this raster's bands.</source>
      <translation>La tabla de atmósfera {name} es para otras bandas: tiene {found} donde el ráster tiene {expected}. Genere la tabla para las bandas de este ráster.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/transfer.py" />
      <source>From {height:g} m, a view {angle:g}° off nadir misses the ground. Lower one.</source>
      <translation>Desde {height:g} m, una vista a {angle:g}° del nadir no alcanza el terreno. Reduzca uno de los dos valores.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The fit needs at least three plots with a temperature and pixels of the map, and has {count}. Add plots, or check their position and their field.</source>
      <translation>El ajuste necesita al menos tres parcelas con temperatura y píxeles del mapa, y tiene {count}. Añada parcelas o compruebe su posición y su campo de temperatura.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The ground temperatures have no spread, so no line can be fitted. Add cold and hot plots, such as water and dry soil.</source>
      <translation>Las temperaturas de campo no varían, así que no se puede ajustar una recta. Añada parcelas frías y calientes, como agua y suelo seco.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The map's temperatures show no spread that follows the ground's. Check the plots' position and their field.</source>
      <translation>Las temperaturas del mapa no muestran una variación que siga a las de campo. Compruebe la posición de las parcelas y su campo de temperatura.</translation>
    </message>
    <message>
      <location filename="../core/io/air/atmosphere_table.py" />
      <source>transmittance is a fraction from 0 to 1. Correct it.</source>
      <translation>la transmitancia es una fracción de 0 a 1. Corríjala.</translation>
    </message>
    <message>
      <location filename="../core/io/air/atmosphere_table.py" />
      <source>no air is this bright. Give radiance in W/(m² sr µm).</source>
      <translation>ningún aire es tan brillante. Indique la radiancia en W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/io/air/grib.py" />
      <source>temperature</source>
      <translation>temperatura</translation>
    </message>
    <message>
      <location filename="../core/io/air/igra.py" />
      <source>{name} is over the limit of {limit} MB for text. Is it the right file?</source>
      <translation>{name} supera el límite de {limit} MB para texto. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../core/io/air/igra.py" />
      <source>the columns are damaged. Download it again.</source>
      <translation>las columnas están dañadas. Descargue el archivo de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} is over the limit of {limit} levels. Is it the right file?</source>
      <translation>{name} supera el límite de {limit} niveles. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the pressure is not in hPa.</source>
      <translation>la presión no está en hPa.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the altitude is not in m above sea level.</source>
      <translation>la altitud no está en m sobre el nivel del mar.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the temperature is not in the unit of its column.</source>
      <translation>la temperatura no está en la unidad de su columna.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>Correct it, or leave the cell empty.</source>
      <translation>Corrija el valor o deje la celda vacía.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: missing pressures are computed from altitude and temperature.</source>
      <translation>{name}: las presiones que faltan se calculan a partir de la altitud y la temperatura.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the humidity is not in the unit of its column.</source>
      <translation>la humedad no está en la unidad de su columna.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the humidity looks like a fraction. Give it in percent.</source>
      <translation>la humedad parece una fracción. Indíquela en porcentaje.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: missing altitudes are computed from pressure and temperature.</source>
      <translation>{name}: las altitudes que faltan se calculan a partir de la presión y la temperatura.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{pressure:.0f} hPa is taken to lie at {height:.0f} m.</source>
      <translation>Se supone que {pressure:.0f} hPa está a {height:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} mixes several profiles that cannot be told apart. Give it the columns time (as 2024-06-01 10:30), latitude and longitude, or keep only one profile.</source>
      <translation>{name} mezcla varios perfiles que no pueden distinguirse. Añada las columnas time (como 2024-06-01 10:30), latitude y longitude, o conserve un solo perfil.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the pressure rises with altitude. Correct this level.</source>
      <translation>la presión aumenta con la altitud. Corrija este nivel.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>altitude and pressure disagree. Give them in m and hPa.</source>
      <translation>la altitud y la presión no concuerdan. Indíquelas en m y hPa.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the lowest complete level is at {start:.0f} m, above any ground. Give the units in the titles, as in pressure_kpa or altitude_ft.</source>
      <translation>el nivel completo más bajo está a {start:.0f} m, por encima de cualquier suelo. Indique las unidades en los títulos, como en pressure_kpa o altitude_ft.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} starts at {start:.0f} m, but its pressure there is usual at {usual:.0f} m. Its altitudes must be above sea level, not above the ground.</source>
      <translation>{name} empieza a {start:.0f} m, pero su presión allí es la habitual a {usual:.0f} m. Las altitudes deben ser sobre el nivel del mar, no sobre el suelo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not state all its units, which are told from the values. Its lowest level is then at {altitude:.0f} m, {pressure:.0f} hPa and {kelvin:.1f} K.</source>
      <translation>{name} no indica todas sus unidades, que se deducen de los valores. Su nivel más bajo queda entonces a {altitude:.0f} m, {pressure:.0f} hPa y {kelvin:.1f} K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: empty levels left out as below the ground: {count}.</source>
      <translation>{name}: niveles vacíos omitidos por estar bajo el suelo: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: lines left out as incomplete or repeated: {lines}.</source>
      <translation>{name}: líneas omitidas por incompletas o repetidas: {lines}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: levels left out as incomplete or repeated: {count}.</source>
      <translation>{name}: niveles omitidos por incompletos o repetidos: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>The lowest levels of {name} are incomplete, so it starts at {start:.0f} m, not at {lowest:.0f} m. Fill them in (PROFILE), or give the ground (GROUND_ELEVATION).</source>
      <translation>Los niveles más bajos de {name} están incompletos, así que empieza en {start:.0f} m y no en {lowest:.0f} m. Complételos (PROFILE) o indique el terreno (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} has a gap from {low:.0f} to {high:.0f} m, which is interpolated.</source>
      <translation>{name} tiene un hueco de {low:.0f} a {high:.0f} m, que se interpola.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: levels left out as below the ground at {ground:.0f} m: {count}.</source>
      <translation>{name}: niveles omitidos por estar bajo el suelo, a {ground:.0f} m: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: the lowest level is its air at 2 m.</source>
      <translation>{name}: el nivel más bajo es su aire a 2 m.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not say where the ground is, so the air below its lowest complete level, at {start:.0f} m, is missing. Give the ground (GROUND_ELEVATION).</source>
      <translation>{name} no indica dónde está el suelo, así que falta el aire bajo su nivel completo más bajo, a {start:.0f} m. Indique el suelo (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not say where the ground is, so its lowest level, at {start:.0f} m, stands in. Weather models go on below the ground, and over higher land that adds far too much water. Give the ground (GROUND_ELEVATION).</source>
      <translation>{name} no indica dónde está el suelo, así que se usa su nivel más bajo, a {start:.0f} m. Los modelos meteorológicos continúan bajo el suelo, y en terreno más alto eso añade demasiada agua. Indique la elevación del terreno (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} ends at {top:.0f} m. The climate stands in for the air above.</source>
      <translation>{name} termina a {top:.0f} m. Para el aire de más arriba se usa el clima.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>the levels next to it</source>
      <translation>los niveles vecinos</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>this level</source>
      <translation>este nivel</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>humidity</source>
      <translation>humedad</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>In {name} the air cools by {rate:.1f} K/km from {low:.0f} to {high:.0f} m, which is faster than air can. If the temperatures are in °F or the altitudes in km, say so in the title, as in temperature_f or altitude_km.</source>
      <translation>En {name} el aire se enfría {rate:.1f} K/km entre {low:.0f} y {high:.0f} m, más deprisa de lo posible. Si las temperaturas están en °F o las altitudes en km, indíquelo en el título, como en temperature_f o altitude_km.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>In {name} the air cools by only {rate:.1f} K/km from {low:.0f} to {high:.0f} m, where 6.5 is usual. Are the altitudes in feet? Give the unit in the title, as in altitude_ft or altitude_m.</source>
      <translation>En {name} el aire se enfría solo {rate:.1f} K/km entre {low:.0f} y {high:.0f} m, cuando lo habitual es 6.5. ¿Están las altitudes en pies? Indique la unidad en el título, como en altitude_ft o altitude_m.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>the humidity is {percent:.0f} % of what air at this temperature can hold. Check both values, and the unit of the humidity's column.</source>
      <translation>la humedad es el {percent:.0f} % de la que admite el aire a esta temperatura. Compruebe ambos valores y la unidad de la columna de humedad.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>The humidity in {name} is read as per cent, but its values are as small as g/kg. Say in the title which it is: mixing_ratio_gkg or relative_humidity_percent.</source>
      <translation>La humedad de {name} se lee como porcentaje, pero sus valores son tan pequeños como g/kg. Indique en el título de cuál se trata: mixing_ratio_gkg o relative_humidity_percent.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>The air in {name} holds only {column:.3f} cm of water, and is drier than any desert's. Give the humidity's unit in the title, as in h2o_ppmv or mixing_ratio_gkg.</source>
      <translation>El aire de {name} contiene solo {column:.3f} cm de agua y es más seco que el de cualquier desierto. Indique la unidad de la humedad en el título, como en h2o_ppmv o mixing_ratio_gkg.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name}, line {line}: {message}</source>
      <translation>{name}, línea {line}: {message}</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name}, level {number}: {message}</source>
      <translation>{name}, nivel {number}: {message}</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>pressure or altitude</source>
      <translation>presión o altitud</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} has no {quantity} on several levels (it has: {found}). A profile needs pressure or altitude, temperature and humidity, as in the columns pressure_hpa, temperature_c and relative_humidity.</source>
      <translation>{name} no tiene {quantity} en varios niveles (tiene: {found}). Un perfil necesita presión o altitud, temperatura y humedad, como en las columnas pressure_hpa, temperature_c y relative_humidity.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>In {name}, "{column}" is in a unit that TIRkit cannot use. Convert it to hPa, m, K, °C, % or g/kg.</source>
      <translation>En {name}, «{column}» está en una unidad que TIRkit no puede usar. Conviértala a hPa, m, K, °C, % o g/kg.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} has fewer than two complete levels. Add more.</source>
      <translation>{name} tiene menos de dos niveles completos. Añada más.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} is damaged or cut short. Download it again.</source>
      <translation>{name} está dañado o incompleto. Descárguelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>One libRadtran run cannot separate transmittance from path radiance. Give a second (SECOND_FILE) that differs only in sur_temperature, such as 1 and 300 K.</source>
      <translation>Una sola simulación de libRadtran no permite separar la transmitancia de la radiancia de trayectoria. Indique una segunda (SECOND_FILE) que solo difiera en sur_temperature, por ejemplo 1 y 300 K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The two libRadtran runs have different wavelengths or air, or one is cut short. Change only sur_temperature between them.</source>
      <translation>Las dos simulaciones de libRadtran difieren en las longitudes de onda o en el aire, o una está incompleta. Cambie solo sur_temperature entre ellas.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The two libRadtran runs have the same ground. Set sur_temperature to 1 and 300 K.</source>
      <translation>Las dos simulaciones de libRadtran tienen el mismo terreno. Fije sur_temperature en 1 y 300 K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The libRadtran runs are for heights of {heights} m. Give one of these (HEIGHT), or run them again with the sensor's height in zout.</source>
      <translation>Las simulaciones de libRadtran son para alturas de {heights} m. Indique una de ellas (HEIGHT) o repítalas con la altura del sensor en zout.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>{name} does not have the libRadtran columns or units that are needed. Run uvspec with: {settings}</source>
      <translation>{name} no tiene las columnas o las unidades de libRadtran necesarias. Ejecute uvspec con: {settings}</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} is from MODTRAN. SECOND_FILE and HEIGHT are only for libRadtran: leave them empty. A run that looks at the sky goes in SKY_FILE.</source>
      <translation>{name} es de MODTRAN. SECOND_FILE y HEIGHT son solo para libRadtran: déjelos vacíos. Una simulación que mira al cielo va en SKY_FILE.</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} is not a MODTRAN tape7 or .chn file, nor libRadtran output with the columns of “{layout}”. Give the model's output, not its input.</source>
      <translation>{name} no es un archivo tape7 ni .chn de MODTRAN, ni una salida de libRadtran con las columnas de «{layout}». Indique la salida del modelo, no su entrada.</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} has values that no air can have. Give the model's unedited output.</source>
      <translation>{name} tiene valores que ningún aire puede tener. Indique la salida del modelo sin editar.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It holds several runs. Save each in a file of its own.</source>
      <translation>Contiene varias simulaciones. Guarde cada una en su propio archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It is a scanned file (.7sc). Give the tape7 (.tp7) instead.</source>
      <translation>Es un archivo convolucionado (.7sc). Indique en su lugar el tape7 (.tp7).</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It is cut short: the closing -9999. is missing. Copy it again.</source>
      <translation>Está incompleto: falta el -9999. final. Vuelva a copiarlo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It has transmittance but no path radiance (PTH_THRML). Run MODTRAN in a radiance mode (IEMSCT 1 or 2).</source>
      <translation>Tiene transmitancia, pero no radiancia de trayectoria (PTH_THRML). Ejecute MODTRAN en un modo de radiancia (IEMSCT 1 o 2).</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>Its spectrum is out of order or too short. Copy it again.</source>
      <translation>Su espectro está desordenado o es demasiado corto. Vuelva a copiarlo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>Its header does not say which way the run looks. Give the unedited file.</source>
      <translation>Su cabecera no indica hacia dónde mira la simulación. Indique el archivo sin editar.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It lacks the path's transmittance or thermal emission. Give the .chn of a MODTRAN 6 radiance run in nm, or the tape7.</source>
      <translation>Le falta la transmitancia o la emisión térmica de la trayectoria. Indique el .chn de una simulación de radiancia de MODTRAN 6 en nm, o el tape7.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It must list two or more channels, for one line of sight.</source>
      <translation>Debe enumerar dos o más canales, para una sola línea de visión.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It shows no ground, and a .chn does not say which way the run looks. Give the tape7, or run again with a reflecting ground.</source>
      <translation>No muestra el terreno, y un .chn no indica hacia dónde mira la simulación. Indique el tape7 o repítala con un terreno reflectante.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>{name} cannot give an atmosphere table.</source>
      <translation>De {name} no se puede obtener una tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../core/io/air/netcdf_profile.py" />
      <source>{name} has an axis "{axis}" that is not latitude, longitude, time or pressure. Download pressure levels on a grid of latitude and longitude, or at one point.</source>
      <translation>{name} tiene un eje «{axis}» que no es latitud, longitud, tiempo ni presión. Descargue niveles de presión en una malla de latitud y longitud, o en un punto.</translation>
    </message>
    <message>
      <location filename="../core/io/air/profile_table.py" />
      <source>"{text}" may have the day or the month first. Write it as 2024-06-01.</source>
      <translation>en "{text}" puede ir primero el día o el mes. Escriba la fecha como 2024-06-01.</translation>
    </message>
    <message>
      <location filename="../core/io/air/site.py" />
      <source>The profile's place needs a latitude and a longitude. Give both.</source>
      <translation>El lugar del perfil necesita latitud y longitud. Indique ambas.</translation>
    </message>
    <message>
      <location filename="../core/io/air/site.py" />
      <source>"{text}" is not a date with a time of day. Write the profile's time as 2024-06-01 10:30, in UTC, or with its zone, as 2024-06-01 12:30+02:00.</source>
      <translation>«{text}» no es una fecha con hora. Escriba la hora del perfil como 2024-06-01 10:30, en UTC, o con su zona, como 2024-06-01 12:30+02:00.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} is an archive, a spreadsheet or BUFR. Unpack it, or save or download it as CSV, text, netCDF or GRIB.</source>
      <translation>{name} es un archivo comprimido, una hoja de cálculo o BUFR. Descomprímalo, o guárdelo o descárguelo como CSV, texto, netCDF o GRIB.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} is a web page without a sounding. Check the station and the time.</source>
      <translation>{name} es una página web sin sondeo. Compruebe la estación y la hora.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>In {name}, the sounding {label} is incomplete, and is passed over.</source>
      <translation>En {name}, el sondeo {label} está incompleto y se descarta.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} holds {count} soundings. Number {number} is used: {label}.</source>
      <translation>{name} contiene {count} sondeos. Se usa el número {number}: {label}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name}: the profile of {label}.</source>
      <translation>{name}: el perfil de {label}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The scene's time is unknown, so the first time in {name} is used: {label}. Give the time (PROFILE_TIME).</source>
      <translation>Se desconoce la hora de la escena, así que se usa la primera de {name}: {label}. Indique la hora (PROFILE_TIME).</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>Nothing says which sounding of {name} suits the scene, so the first is used. Give the place (PROFILE_LATITUDE and PROFILE_LONGITUDE), or keep only one in the file.</source>
      <translation>Nada indica qué sondeo de {name} corresponde a la escena, así que se usa el primero. Indique el lugar (PROFILE_LATITUDE y PROFILE_LONGITUDE) o deje solo uno en el archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The profile in {name} is {distance:.0f} km from the scene. Use a nearer one.</source>
      <translation>El perfil de {name} está a {distance:.0f} km de la escena. Use uno más cercano.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The profile in {name} is {hours:.0f} hours from the scene's time, {time}. Use a nearer one.</source>
      <translation>El perfil de {name} dista {hours:.0f} horas de la hora de la escena, {time}. Use uno más cercano.</translation>
    </message>
    <message>
      <location filename="../core/io/air/weather_grid.py" />
      <source>{name} holds profiles for many places, and the scene's place is unknown. Give it (PROFILE_LATITUDE and PROFILE_LONGITUDE).</source>
      <translation>{name} contiene perfiles de muchos lugares, y se desconoce el de la escena. Indíquelo (PROFILE_LATITUDE y PROFILE_LONGITUDE).</translation>
    </message>
    <message>
      <location filename="../core/io/air/weather_grid.py" />
      <source>{name} does not cover the scene, at {place}. Download the data for that place, or correct it (PROFILE_LATITUDE and PROFILE_LONGITUDE).</source>
      <translation>{name} no cubre la escena, en {place}. Descargue los datos de ese lugar o corríjalo (PROFILE_LATITUDE y PROFILE_LONGITUDE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_order.py" />
      <source>The bands of {name} seem to be in descending order of wavelength, but the sensor's are taken as ascending. If so, reverse the bands, or give their wavelengths in the order of the cube (BAND_TABLE).</source>
      <translation>Las bandas de {name} parecen estar en orden descendente de longitud de onda, pero las del sensor se toman como ascendentes. Si es así, invierta las bandas o indique sus longitudes de onda en el orden del cubo (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} is already corrected for the air. Pick the uncorrected bands (INPUT).</source>
      <translation>{name} ya está corregido del aire. Elija las bandas sin corregir (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>The bands at {first:.2f} and {second:.2f} µm are compared.</source>
      <translation>Se comparan las bandas de {first:.2f} y {second:.2f} µm.</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} states no unit. As radiance it reads about {kelvin:.0f} K. If it holds °C, choose that unit (INPUT_UNIT).</source>
      <translation>{name} no indica su unidad. Como radiancia da unos {kelvin:.0f} K. Si contiene °C, elija esa unidad (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>The bands' widths are guessed, which can move the result by 1 K or more. Choose the sensor (SENSOR), or give a band table (BAND_TABLE).</source>
      <translation>Las anchuras de las bandas son supuestas, lo que puede cambiar el resultado 1 K o más. Elija el sensor (SENSOR) o indique una tabla de bandas (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} does not have two bands between 10 and 12.5 µm. For Landsat 8 or 9, pick Level 1 and keep B10 and B11 in one folder. For Level 2, for Landsat 5 and 7 and for cameras, use “Surface temperature from one band” (singleband).</source>
      <translation>{name} no tiene dos bandas entre 10 y 12,5 µm. Para Landsat 8 o 9, elija el nivel 1 y mantenga B10 y B11 en una misma carpeta. Para el nivel 2, para Landsat 5 y 7 y para cámaras, use «Temperatura superficial monobanda» (singleband).</translation>
    </message>
    <message>
      <location filename="../core/io/camera_map.py" />
      <source>{name} is read as a camera's temperatures.</source>
      <translation>{name} se lee como temperaturas de una cámara.</translation>
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} holds {content}, not radiance. Pick the radiance cube; for a temperature image, use the single-band correction.</source>
      <translation>{name} contiene {content}, no radiancia. Elija el cubo de radiancia; para una imagen de temperatura, use la corrección monobanda.</translation>
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} is taken to hold {sensor}'s counts, and gets their gains. If it is radiance, choose its unit (RADIANCE_UNIT).</source>
      <translation>Se considera que {name} contiene cuentas de {sensor}, y recibe sus ganancias. Si es radiancia, elija su unidad (RADIANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/display/report.py" />
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <location filename="../core/io/display/report.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity.py" />
      <source>{name} holds {content}, not emissivity. Pick the emissivity output of a temperature and emissivity algorithm, such as NEM.</source>
      <translation>{name} contiene {content}, no emisividad. Elija la salida de emisividad de un algoritmo de temperatura y emisividad, como NEM.</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>emissivity</source>
      <translation>emisividad</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>cover fraction</source>
      <translation>fracción de cobertura</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>The NDVI of full cover must be above that of bare soil. Correct one.</source>
      <translation>El NDVI con cobertura total debe ser mayor que el del suelo desnudo. Corrija uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>sky view factors</source>
      <translation>factores de visión del cielo</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>Even surfaces must be polygons, and these are lines or points. Draw polygons inside the surface, or make them with QGIS's Buffer tool (EVEN).</source>
      <translation>Las superficies uniformes deben ser polígonos, y estas son líneas o puntos. Dibuje polígonos dentro de la superficie, o créelos con la herramienta «Buffer» de QGIS (EVEN).</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>There are over {limit} plots. Select fewer.</source>
      <translation>Hay más de {limit} parcelas. Seleccione menos.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>These even surfaces cover no pixel of the map, and are left out: {names}.</source>
      <translation>Estas superficies uniformes no cubren ningún píxel del mapa y se omiten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>These even surfaces are too small to show a slope, and are left out: {names}. Draw longer ones, or merge those of the same temperature into one feature.</source>
      <translation>Estas superficies uniformes son demasiado pequeñas para mostrar una pendiente y se omiten: {names}. Dibuje otras más largas, o combine las de igual temperatura en un solo objeto.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>{name}: one cell is left out because it is uneven, as at a bridge or a bank.</source>
      <translation>{name}: se omite una celda porque no es uniforme, como en un puente o una orilla.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>{name}: {count} cells are left out because they are uneven, as at a bridge or a bank.</source>
      <translation>{name}: se omiten {count} celdas porque no son uniformes, como en un puente o una orilla.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because {field} is empty or no temperature: {names}.</source>
      <translation>Omitidas porque {field} está vacío o no es una temperatura: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because they lie off the raster: {names}.</source>
      <translation>Omitidas porque quedan fuera del ráster: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because the raster has no data there: {names}.</source>
      <translation>Omitidas porque el ráster no tiene datos allí: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because all their pixels are on their edge: {names}.</source>
      <translation>Omitidas porque todos sus píxeles están en su borde: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>A window of {size} pixels has no centre. Give an odd number.</source>
      <translation>Una ventana de {size} píxeles no tiene centro. Indique un número impar.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>{name} spans over {limit} million pixels of the map. Make it smaller.</source>
      <translation>{name} abarca más de {limit} millones de píxeles del mapa. Reduzca su tamaño.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>A plot</source>
      <translation>una parcela</translation>
    </message>
    <message>
      <location filename="../core/io/features/replicates.py" />
      <source>Readings of the same spot are averaged, which leaves {spots} of {count}.</source>
      <translation>Las lecturas de un mismo punto se promedian, con lo que quedan {spots} de {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/replicates.py" />
      <source>These readings disagree with others of the same spot, and are left out: {names}. Check their values, and that all were taken at the time of the image.</source>
      <translation>Estas lecturas discrepan de otras del mismo punto y se excluyen: {names}. Revise sus valores y que todas se tomaran a la hora de la imagen.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} has no polygons. Pick another layer.</source>
      <translation>{name} no tiene polígonos. Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} is not one band of whole numbers. Pick a raster of classes (EMISSIVITY_CLASSES), or give it as the emissivity raster (EMISSIVITY_RASTER).</source>
      <translation>{name} no es una sola banda de números enteros. Elija un ráster de clases (EMISSIVITY_CLASSES) o indíquelo como ráster de emisividad (EMISSIVITY_RASTER).</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>These classes of {name} have no emissivity: {classes}. Give each a number from 0.01 to 1 or a material, in a field (EMISSIVITY_FIELD) or in a table (EMISSIVITY_TABLE). The materials are: {materials}.</source>
      <translation>Estas clases de {name} no tienen emisividad: {classes}. Dé a cada una un número de 0,01 a 1 o un material, en un campo (EMISSIVITY_FIELD) o en una tabla (EMISSIVITY_TABLE). Los materiales son: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>Choose the field of {layer} that holds the emissivity, the material or the class (EMISSIVITY_FIELD): {fields}.</source>
      <translation>Elija el campo de {layer} que contiene la emisividad, el material o la clase (EMISSIVITY_FIELD): {fields}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>The raster is not rectified, so {name} cannot be placed on it. Warp it first, or give a raster of classes of the same size (EMISSIVITY_CLASSES).</source>
      <translation>El ráster no está rectificado, así que no se puede situar {name} sobre él. Reproyéctelo primero o indique un ráster de clases del mismo tamaño (EMISSIVITY_CLASSES).</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} has points or lines. Give polygons (EMISSIVITY_POLYGONS).</source>
      <translation>{name} tiene puntos o líneas. Indique polígonos (EMISSIVITY_POLYGONS).</translation>
    </message>
    <message>
      <location filename="../core/io/features/vectors.py" />
      <source>Feature {id}</source>
      <translation>Objeto {id}</translation>
    </message>
    <message>
      <location filename="../core/io/features/vectors.py" />
      <source>{name}: choose one of the endings {endings} for this layer.</source>
      <translation>{name}: elija una de las extensiones {endings} para esta capa.</translation>
    </message>
    <message>
      <location filename="../core/io/features/zones.py" />
      <source>There are more than {limit} zones. Select some of them.</source>
      <translation>Hay más de {limit} zonas. Seleccione solo algunas.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{folder} holds {count} JPEG or TIFF files or other camera files, and 1 to {limit} are needed. Pick the folder that holds the frames themselves.</source>
      <translation>{folder} contiene {count} archivos JPEG, TIFF u otros de cámara, y se necesitan de 1 a {limit}. Elija la carpeta que contiene los propios fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{name} has {count} bands, and a frame has one. Save each as a page or a file.</source>
      <translation>{name} tiene {count} bandas, y un fotograma tiene una. Guarde cada una como página o archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>a picture from {camera}</source>
      <translation>una imagen de {camera}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>the maker's program</source>
      <translation>el programa del fabricante</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{name} is a palette picture: its colours are not temperatures. Use the camera's original file, and set the camera to save radiometric JPEG or TIFF.</source>
      <translation>{name} es una imagen con paleta: sus colores no son temperaturas. Use el archivo original de la cámara y configúrela para guardar JPEG o TIFF radiométricos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>The settings are not applied a second time.</source>
      <translation>Los ajustes no se aplican por segunda vez.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>The file holds no camera settings to apply, so nothing is corrected. Give your own.</source>
      <translation>El archivo no contiene ajustes de cámara que aplicar, así que no se corrige nada. Indique los suyos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} is over the limit of {limit} lines. Is it the right file?</source>
      <translation>{name} supera el límite de {limit} líneas. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>give x, y, z, column, row and the image's name.</source>
      <translation>indique x, y, z, columna, fila y el nombre de la imagen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} marks none of these frames: it names images such as {image}, and the index {frame}. Use the control file of this flight.</source>
      <translation>{name} no marca ninguno de estos fotogramas: nombra imágenes como {image}, y el índice, como {frame}. Use el archivo de control de este vuelo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} does not start with a known CRS. Write it in the first line, such as EPSG:2056 or WGS84 UTM 32N.</source>
      <translation>{name} no empieza por un SRC conocido. Escríbalo en la primera línea, por ejemplo EPSG:2056 o WGS84 UTM 32N.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{point} has other coordinates in an earlier line. Correct one of them.</source>
      <translation>{point} tiene otras coordenadas en una línea anterior. Corrija una de las dos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>{name} cannot be measured ({reason}). Check the settings that you gave, or copy the file again from its source.</source>
      <translation>No se puede medir {name} ({reason}). Compruebe los ajustes que ha indicado o vuelva a copiar el archivo desde su origen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>DJI's format has no window, so those settings are ignored.</source>
      <translation>El formato de DJI no contempla una ventana, así que esos ajustes se ignoran.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>Most DJI cameras ignore the air temperature, and use the reflected one.</source>
      <translation>La mayoría de las cámaras DJI ignoran la temperatura del aire y usan la reflejada.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>emissivity {value:g}</source>
      <translation>emisividad {value:g}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>distance {value:g} m</source>
      <translation>distancia {value:g} m</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>humidity {value:g} %</source>
      <translation>humedad {value:g} %</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>reflected temperature {value:g} °C</source>
      <translation>temperatura reflejada {value:g} °C</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>The settings stored by the H20T and the XT S are not read, so DJI's defaults stand in for them: {values}. Give your own.</source>
      <translation>Los ajustes guardados por la H20T y la XT S no se leen, así que los sustituyen los valores predeterminados de DJI: {values}. Indique los suyos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji_package.py" />
      <source>DJI's radiometric JPEG needs the free package {name} ({licence}). In QGIS, choose the frames in the TIRkit panel and press its install button. Or run this, on Windows in the OSGeo4W Shell: {command}</source>
      <translation>El JPEG radiométrico de DJI necesita el paquete libre {name} ({licence}). En QGIS, elija los fotogramas en el panel de TIRkit y pulse su botón de instalación. O ejecute esto, en Windows en OSGeo4W Shell: {command}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji_package.py" />
      <source>The download is not {name} {version}: its checksum differs. Nothing was changed. If the network shows a login page, log in and try again.</source>
      <translation>La descarga no es {name} {version}: su suma de comprobación es distinta. No se ha cambiado nada. Si la red muestra una página de acceso, inicie sesión y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/fff.py" />
      <source>its settings are impossible</source>
      <translation>sus ajustes son imposibles</translation>
    </message>
    <message>
      <location filename="../core/io/frames/fff.py" />
      <source>its calibration is missing</source>
      <translation>falta su calibración</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir.py" />
      <source>its counts are not 16-bit</source>
      <translation>sus niveles digitales no son de 16 bits</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>it holds no FLIR frame</source>
      <translation>no contiene ningún fotograma de FLIR</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>its compressed image is damaged</source>
      <translation>su imagen comprimida está dañada</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>it ends early</source>
      <translation>termina antes de lo esperado</translation>
    </message>
    <message>
      <location filename="../core/io/frames/formats.py" />
      <source>its header is unknown</source>
      <translation>su cabecera es desconocida</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} is not a frame index. Make one with "Import camera frames".</source>
      <translation>{name} no es un índice de fotogramas. Cree uno con «Importar fotogramas de la cámara».</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} has {count} frames, and 1 to {limit} are needed. Check its filter and selection.</source>
      <translation>{name} tiene {count} fotogramas, y se necesitan de 1 a {limit}. Compruebe su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>One frame of {name} is missing: {path}. Move the index and its frames together, or import them again.</source>
      <translation>Falta un fotograma de {name}: {path}. Mueva juntos el índice y sus fotogramas, o vuelva a importarlos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{count} frames of {name} are missing, such as {path}. Move the index and its frames together, or import them again.</source>
      <translation>Faltan {count} fotogramas de {name}, como {path}. Mueva juntos el índice y sus fotogramas, o vuelva a importarlos.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} was made by a newer TIRkit. Update the plugin.</source>
      <translation>{name} se creó con una versión más reciente de TIRkit. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>placed</source>
      <translation>situado</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>not placed</source>
      <translation>no situado</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>Strip {number}</source>
      <translation>Pasada {number}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>No strip</source>
      <translation>Sin pasada</translation>
    </message>
    <message>
      <location filename="../core/io/frames/gpx.py" />
      <source>This point's position or time is not valid. Correct or remove it.</source>
      <translation>La posición o la hora de este punto no es válida. Corríjalo o elimínelo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/gpx.py" />
      <source>{name} holds no track with times. Export the flight's log as a GPX track, not as a route or waypoints.</source>
      <translation>{name} no contiene ningún track con horas. Exporte el registro del vuelo como track GPX, no como ruta ni waypoints.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>it holds no image</source>
      <translation>no contiene ninguna imagen</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>{name} holds more frames than its index lists, which cannot be read.</source>
      <translation>{name} contiene más fotogramas de los que enumera su índice, y no se pueden leer.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>a compressed or 32-bit IRB</source>
      <translation>un IRB comprimido o de 32 bits</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} has commas both between its values and as the decimal mark. Export it again with semicolons, or with a decimal point.</source>
      <translation>{name} tiene comas tanto entre sus valores como en los decimales. Expórtelo de nuevo con punto y coma, o con punto decimal.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} has several blocks of numbers, of different heights, and the first ends at line {line}. Remove all but the image, or export it again.</source>
      <translation>{name} tiene varios bloques de números de distinta altura, y el primero termina en la línea {line}. Quite todo salvo la imagen, o expórtela de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} holds counts or radiance. Export it again as temperature.</source>
      <translation>{name} contiene cuentas o radiancia. Expórtelo de nuevo como temperatura.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>The matrix states no unit. If it is not in {unit}, choose one (INPUT_UNIT).</source>
      <translation>La matriz no indica su unidad. Si no está en {unit}, elija una (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>the row is not as long as the others</source>
      <translation>la fila no es tan larga como las demás</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>"{text}" is not a number</source>
      <translation>«{text}» no es un número</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>Rows or columns of totals and the like are left out.</source>
      <translation>Se omiten las filas o columnas de totales y similares.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>{name}, line {line}: {problem}. The file is damaged or cut short: export it again.</source>
      <translation>{name}, línea {line}: {problem}. El archivo está dañado o incompleto: expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/photo.py" />
      <source>{name} is over the limit of {limit} MB for a frame. Is it a mosaic?</source>
      <translation>{name} supera el límite de {limit} MB por fotograma. ¿Es un mosaico?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/photo.py" />
      <source>the JPEG breaks off</source>
      <translation>el JPEG está incompleto</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>Save the matrix of temperatures as CSV.</source>
      <translation>Guarde la matriz de temperaturas como CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>The tags of {name} say that its band is {band}. Pick a thermal frame.</source>
      <translation>Las etiquetas de {name} indican que su banda es {band}. Elija un fotograma térmico.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>{name} holds several frames. Split it with "Import camera frames", and pick one.</source>
      <translation>{name} contiene varios fotogramas. Divídalo con «Importar fotogramas de la cámara» y elija uno.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{name} is over the limit of {limit} pixels for a frame. Is it a mosaic?</source>
      <translation>{name} supera el límite de {limit} píxeles por fotograma. ¿Es un mosaico?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{name} is in a format that TIRkit cannot read: {kind}. {remedy}</source>
      <translation>{name} está en un formato que TIRkit no puede leer: {kind}. {remedy}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>In {program}, export the temperatures as CSV or text.</source>
      <translation>En {program}, exporte las temperaturas como CSV o texto.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>its temperatures are impossible</source>
      <translation>sus temperaturas son imposibles</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>The camera was set to an emissivity of {emissivity:.2f}, which its temperatures may already allow for. They are taken as uncorrected: do not correct for emissivity twice.</source>
      <translation>La cámara estaba ajustada a una emisividad de {emissivity:.2f}, que sus temperaturas quizá ya incluyan. Se toman como no corregidas: no corrija la emisividad dos veces.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>Frame {first} of {name} is damaged or cut short, and is left out. Copy the file again from its source.</source>
      <translation>El fotograma {first} de {name} está dañado o incompleto, y se omite. Copie el archivo de nuevo desde su origen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{count} frames of {name}, from frame {first} on, are damaged or cut short, and are left out. Copy the file again from its source.</source>
      <translation>{count} fotogramas de {name}, a partir del {first}, están dañados o incompletos, y se omiten. Copie el archivo de nuevo desde su origen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>Taken as uncorrected. If another program corrected it, do not do so again.</source>
      <translation>Se considera sin corregir. Si otro programa ya lo corrigió, no lo corrija de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>The file states its own unit, so the one given is not used.</source>
      <translation>El archivo indica su propia unidad, así que no se usa la indicada.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name} joins none of these frames. Make the tie points from this index.</source>
      <translation>{name} no enlaza ninguno de estos fotogramas. Genere los puntos de enlace a partir de este índice.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name}: one row names a frame that is not in the index, and is not used.</source>
      <translation>{name}: una fila nombra un fotograma que no está en el índice, y no se usa.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name}: {count} rows name frames that are not in the index, and are not used.</source>
      <translation>{name}: {count} filas nombran fotogramas que no están en el índice, y no se usan.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>the pixel lies outside the frame of {columns} × {rows}. Measure it on the imported frame, column first, from the top-left corner.</source>
      <translation>el píxel queda fuera del fotograma de {columns} × {rows}. Mídalo en el fotograma importado, primero la columna, desde la esquina superior izquierda.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_frames.py" />
      <source>{name} holds uncalibrated counts: the camera was not radiometric, or not in its T-linear mode. Use its radiometric JPEG, if it saved one.</source>
      <translation>{name} contiene niveles digitales sin calibrar: la cámara no era radiométrica o no estaba en modo T-linear. Use su JPEG radiométrico, si guardó uno.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_pages.py" />
      <source>{name} breaks off after page {number}, and the pages after it are lost. Copy the file again from its source.</source>
      <translation>{name} se interrumpe tras la página {number}, y se pierden las siguientes. Copie el archivo de nuevo desde su origen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_pages.py" />
      <source>Only its first image is read. Save it as an image sequence.</source>
      <translation>Solo se lee su primera imagen. Guárdelo como secuencia de imágenes.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be read ({reason}). It may be damaged, cut short or of another kind: check the path, or copy the file again from its source.</source>
      <translation>No se puede leer {name} ({reason}). Puede estar dañado, incompleto o ser de otro tipo: compruebe la ruta o vuelva a copiar el archivo desde su origen.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that the file is not open in QGIS or another program.</source>
      <translation>No se puede escribir {name} ({reason}). Compruebe que hay espacio en el disco, que tiene permiso de escritura en la carpeta y que el archivo no está abierto en QGIS ni en otro programa.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>unknown coordinate system</source>
      <translation>sistema de coordenadas desconocido</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>The coordinates do not fit their CRS ({reason}). Check both.</source>
      <translation>Las coordenadas no corresponden a su SRC ({reason}). Compruebe ambos.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>outside its area</source>
      <translation>fuera de su área</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>water</source>
      <translation>agua</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>snow</source>
      <translation>nieve</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>ice</source>
      <translation>hielo</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>grass</source>
      <translation>hierba</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>crops</source>
      <translation>cultivos</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>trees</source>
      <translation>árboles</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>soil</source>
      <translation>suelo</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>sand</source>
      <translation>arena</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>rock</source>
      <translation>roca</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>asphalt</source>
      <translation>asfalto</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>concrete</source>
      <translation>hormigón</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>brick</source>
      <translation>ladrillo</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>stone</source>
      <translation>piedra</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>tiles</source>
      <translation>tejas</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>shingles</source>
      <translation>tejas planas</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>plastic</source>
      <translation>plástico</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>glass</source>
      <translation>vidrio</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>painted metal</source>
      <translation>metal pintado</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>metal</source>
      <translation>metal</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} has {count} values, and no USGS wavelength file of that length lies in its folder or the one above. Copy that file there.</source>
      <translation>{name} tiene {count} valores, y no hay ningún archivo de longitudes de onda del USGS de esa longitud en su carpeta ni en la superior. Copie allí ese archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} has no spectra. Add a column for each after the wavelengths.</source>
      <translation>{name} no tiene espectros. Añada una columna por espectro tras las longitudes de onda.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} is not an ENVI spectral library with wavelengths in a header (.hdr) beside it. Check both files.</source>
      <translation>{name} no es una biblioteca espectral ENVI acompañada de una cabecera (.hdr) con longitudes de onda. Compruebe ambos archivos.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} lists {found} names for {count} spectra. Correct the header.</source>
      <translation>{name} enumera {found} nombres para {count} espectros. Corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} is over the limit of {limit} values. Split the library.</source>
      <translation>{name} supera el límite de {limit} valores. Divida la biblioteca.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>{name} says that it is in per cent, but no value is above 1. If they are fractions, correct the unit in the file (LIBRARY).</source>
      <translation>{name} dice estar en porcentaje, pero ningún valor supera 1. Si son fracciones, corrija la unidad en el archivo (LIBRARY).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>The values in {name} are so low that they are taken as reflectance. If they are emissivity, say so (LIBRARY_VALUES).</source>
      <translation>Los valores de {name} son tan bajos que se toman como reflectancia. Si son emisividad, indíquelo (LIBRARY_VALUES).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>{name} says that it holds reflectance, but its values look like emissivity. If they are, say so (LIBRARY_VALUES).</source>
      <translation>{name} dice contener reflectancia, pero sus valores parecen emisividad. Si lo son, indíquelo (LIBRARY_VALUES).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It was measured in transmission, which gives no emissivity.</source>
      <translation>Se midió en transmisión, lo que no da emisividad.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It has no values.</source>
      <translation>No tiene valores.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It has no values in the thermal range; it covers {first:.2f}-{last:.2f} µm.</source>
      <translation>No tiene valores en el rango térmico; abarca {first:.2f}-{last:.2f} µm.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>Its emissivity would not lie between 0 and 1.</source>
      <translation>Su emisividad no estaría entre 0 y 1.</translation>
    </message>
    <message>
      <location filename="../core/io/library.py" />
      <source>{name} holds no spectra. Pick ECOSTRESS, ASTER or USGS text files, an ENVI library (.sli) or a CSV file.</source>
      <translation>{name} no contiene espectros. Elija archivos de texto de ECOSTRESS, ASTER o USGS, una biblioteca ENVI (.sli) o un archivo CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/library.py" />
      <source>{name} is over the limit of {limit} spectra. Pick a smaller library or folder.</source>
      <translation>{name} supera el límite de {limit} espectros. Elija una biblioteca o una carpeta más pequeña.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/control.py" />
      <source>the point lies outside the {columns} columns and {rows} lines of {name}.</source>
      <translation>el punto queda fuera de las {columns} columnas y {rows} líneas de {name}.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/control.py" />
      <source>{name} marks several images, and none is {raster}. Keep this line's points.</source>
      <translation>{name} marca varias imágenes, y ninguna es {raster}. Deje solo los puntos de esta pasada.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/elevation_ground.py" />
      <source>{name} is not georeferenced. Georeference it, or leave the DEM out.</source>
      <translation>{name} no está georreferenciado. Georreferéncielo o prescinda del MDE.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/geolocation.py" />
      <source>{name} has {columns} × {rows} pixels, and the line {own_columns} × {own_rows}. Give the geolocation (IGM or GLT) of this very line.</source>
      <translation>{name} tiene {columns} × {rows} píxeles, y la pasada {own_columns} × {own_rows}. Indique la geolocalización (IGM o GLT) de esta misma pasada.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/geolocation.py" />
      <source>{name} needs a band of x or longitude, and one of y or latitude.</source>
      <translation>{name} necesita una banda de x o longitud, y otra de y o latitud.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/sbet.py" />
      <source>{name} is a damaged SBET file. Export it again.</source>
      <translation>{name} es un archivo SBET dañado. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>Give both the line rate and the first line's time, as seconds on the navigation's clock, 10:42:07.25 or 2026-06-01 10:42:07.25.</source>
      <translation>Indique tanto la frecuencia de líneas como el tiempo de la primera línea, en segundos del reloj de la navegación, 10:42:07.25 o 2026-06-01 10:42:07.25.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>"{text}" is a spreadsheet's count of days, since the times rise too slowly for seconds. Format the column as a time, with the decimals of its seconds.</source>
      <translation>«{text}» es el número de días de una hoja de cálculo, pues los tiempos crecen demasiado despacio para ser segundos. Dé a la columna formato de hora, con los decimales de los segundos.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>"{text}" is no time. Give seconds, 10:42:07.25 or 2026-06-01 10:42:07.25.</source>
      <translation>«{text}» no es un tiempo. Indique segundos, 10:42:07.25 o 2026-06-01 10:42:07.25.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>the times must rise. Sort the table.</source>
      <translation>los tiempos deben ser crecientes. Ordene la tabla.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>the line numbers must rise. Sort the table.</source>
      <translation>los números de línea deben ser crecientes. Ordene la tabla.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>{name} has {found} times, which do not cover the {expected} scan lines. Give the times of this line.</source>
      <translation>{name} tiene {found} tiempos, que no cubren las {expected} líneas de barrido. Indique los tiempos de esta pasada.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name} states its unit as "{unit}", which is not a unit that TIRkit can use. If you know what the values are, choose their unit ({parameter}).</source>
      <translation>{name} declara la unidad «{unit}», que TIRkit no puede usar. Si sabe qué son los valores, elija su unidad ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name}: scale {scale:.6g} and offset {offset:.6g}, from {source}.</source>
      <translation>{name}: escala {scale:.6g} y desplazamiento {offset:.6g}, según {source}.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>The provider of {name} gives it the scale {scale:.6g} and the offset {offset:.6g} to {unit}, but another unit or scale is used. Leave both at their defaults, unless the file's values have been changed.</source>
      <translation>El proveedor de {name} le asigna la escala {scale:.6g} y el desplazamiento {offset:.6g} a {unit}, pero se usa otra unidad o escala. Deje ambas en su valor predeterminado, salvo que se hayan modificado los valores del archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name} holds {content}, not temperature. Pick a temperature raster.</source>
      <translation>{name} contiene {content}, no temperatura. Elija un ráster de temperatura.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>Two outputs would both be {path}. Give each its own name.</source>
      <translation>Dos salidas se escribirían en {path}. Dé a cada una su propio nombre.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>it is a folder</source>
      <translation>es una carpeta</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>The result</source>
      <translation>el resultado</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>There is no output {name}, so it was not written. Choose from: {names}.</source>
      <translation>No existe la salida {name}, así que no se escribió. Elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>{path} is also an input. Choose another name for the output.</source>
      <translation>{path} es también una entrada. Elija otro nombre para la salida.</translation>
    </message>
    <message>
      <location filename="../core/io/products/__init__.py" />
      <source>{name} holds several scenes. Pick a thermal band of the one you need.</source>
      <translation>{name} contiene varias escenas. Elija una banda térmica de la que necesita.</translation>
    </message>
    <message>
      <location filename="../core/io/products/__init__.py" />
      <source>No thermal band of a satellite was found in or beside {name}. Pick the raster's own file; if it is in an archive, unpack that first.</source>
      <translation>No se encontró ninguna banda térmica de satélite en {name} ni a su lado. Elija el propio archivo del ráster; si está en un archivo comprimido, extráigalo primero.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} is not known to be from Landsat 5, 7, 8 or 9. Check the MTL file beside it, or give the band's unit, scale and wavelength yourself.</source>
      <translation>No consta que {name} sea de Landsat 5, 7, 8 o 9. Revise el archivo MTL contiguo, o indique usted la unidad, la escala y la longitud de onda de la banda.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} holds Landsat counts, and the MTL file with their scale is missing. Put the scene's file that ends in _MTL.txt into the same folder.</source>
      <translation>{name} contiene cuentas de Landsat, y falta el archivo MTL con su escala. Ponga en la misma carpeta el archivo de la escena que termina en _MTL.txt.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} states no unit, and may hold the counts of a Landsat band. Give it back the band's whole name, with the scene's MTL file beside it. If it holds temperatures, choose their unit (INPUT_UNIT).</source>
      <translation>{name} no indica unidad y puede contener las cuentas de una banda de Landsat. Devuélvale el nombre completo de la banda, con el archivo MTL de la escena al lado. Si contiene temperaturas, elija su unidad (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} is not a thermal band of Landsat. Pick the file that ends in B10 or B6, or in ST_TRAD for Level 2.</source>
      <translation>{name} no es una banda térmica de Landsat. Elija el archivo que termina en B10 o B6, o en ST_TRAD para el nivel 2.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat_mtl.py" />
      <source>{name} has no usable {key}. Download that file again.</source>
      <translation>{name} no tiene un valor utilizable de {key}. Descargue de nuevo ese archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/products/viirs.py" />
      <source>{band} of VIIRS lies outside the thermal window. Pick M14, M15, M16 or I05.</source>
      <translation>{band} de VIIRS queda fuera de la ventana térmica. Elija M14, M15, M16 o I05.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/array_file.py" />
      <source>it holds more than {limit} arrays</source>
      <translation>contiene más de {limit} matrices</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/arrays.py" />
      <source>{name} has the shape {shape}, which is more than one image cube. Save one scene of it as a file of its own.</source>
      <translation>{name} tiene la forma {shape}, que es más de un cubo de imagen. Guarde una de sus escenas en un archivo aparte.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/band_metadata.py" />
      <source>The "{key}" metadata of {name} is not a list of numbers. Correct it, or give a band table.</source>
      <translation>El metadato «{key}» de {name} no es una lista de números. Corríjalo o indique una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/description.py" />
      <source>{name} has no bands of its own. If it holds several datasets, add the one you need to QGIS and pick that layer.</source>
      <translation>{name} no tiene bandas propias. Si contiene varios conjuntos de datos, añada a QGIS el que necesite y elija esa capa.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} lists {found} values of "{key}" for {count} bands. Correct the header.</source>
      <translation>{name} enumera {found} valores de «{key}» para {count} bandas. Corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} has frame offsets: bytes between its lines or bands, which cannot be read. Save it again without them, in ENVI or the instrument's software.</source>
      <translation>{name} tiene bytes entre sus líneas o bandas (frame offsets), que no se pueden leer. Guárdelo de nuevo sin ellos, en ENVI o en el programa del instrumento.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} is truncated: it has {found} bytes, and its header describes {expected}. Copy the file again, or correct the header.</source>
      <translation>{name} está truncado: tiene {found} bytes y su cabecera describe {expected}. Vuelva a copiar el archivo o corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>In {name}, "{key}" is missing or cannot be understood. Correct the header.</source>
      <translation>En {name}, «{key}» falta o no se puede interpretar. Corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} is a header, and no data file lies beside it. Pick the data file.</source>
      <translation>{name} es una cabecera y no hay ningún archivo de datos junto a ella. Elija el archivo de datos.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name}: band {band} is the alpha band, and masks the rest.</source>
      <translation>{name}: la banda {band} es la banda alfa y enmascara las demás.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name}: band {band} is used, since it is named as thermal ({label}).</source>
      <translation>{name}: se usa la banda {band}, porque su nombre indica que es térmica ({label}).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name} has {count} bands, and the first is used. Choose another (BAND).</source>
      <translation>{name} tiene {count} bandas y se usa la primera. Elija otra (BAND).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name} has no band {band}. Choose one from 1 to {count}.</source>
      <translation>{name} no tiene la banda {band}. Elija una de 1 a {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/ground_images.py" />
      <source>Left out because they lie off the raster, or cover no whole pixel with data: {names}.</source>
      <translation>Omitidas porque quedan fuera del ráster o no cubren ningún píxel entero con datos: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/ground_images.py" />
      <source>{name} is not georeferenced. Place it with the Georeferencer first.</source>
      <translation>{name} no tiene georreferenciación. Añádala primero con el Georreferenciador.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{name} holds several layers. Add the one you need to QGIS, and pick it.</source>
      <translation>{name} contiene varias capas. Añada a QGIS la que necesita y elíjala.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The cloud flags of {name} are not beside it ({file}), so clouds are taken for ground. Put that file into the same folder, or give a mask (MASK).</source>
      <translation>Los indicadores de nubes de {name} no están a su lado ({file}), así que las nubes se toman por suelo. Ponga ese archivo en la misma carpeta o indique una máscara (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{name} marks about {share:.0%} of the pixels with data as cloud or cirrus, and they are left out.</source>
      <translation>{name} marca como nube o cirro cerca del {share:.0%} de los píxeles con datos, que se omiten.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} leaves out about {share:.0%} of the pixels with data.</source>
      <translation>La máscara {name} omite cerca del {share:.0%} de los píxeles con datos.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} covers no pixel, so nothing is left out. Check where it lies, and its coordinate system (MASK).</source>
      <translation>La máscara {name} no cubre ningún píxel, así que no se omite nada. Revise su posición y su sistema de coordenadas (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{mask} leaves out every pixel of {name}. A mask marks what is to be left out, such as cloud, and is 0 or has no polygon where the ground is to be kept.</source>
      <translation>{mask} omite todos los píxeles de {name}. Una máscara marca lo que debe omitirse, como las nubes, y es 0 o no tiene polígono donde el terreno debe conservarse.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} has {count} bands. Give a raster with one band (MASK).</source>
      <translation>La máscara {name} tiene {count} bandas. Indique un ráster de una sola banda (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The raster is not rectified, so polygons cannot be placed on it. Warp it first, or give a mask raster of the same size (MASK).</source>
      <translation>El ráster no está rectificado, así que no se pueden situar polígonos sobre él. Reproyéctelo primero, o indique un ráster de máscara del mismo tamaño (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} has points or lines. Give polygons (MASK).</source>
      <translation>La máscara {name} tiene puntos o líneas. Indique polígonos (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>not a raster</source>
      <translation>no es un ráster</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>The bands of {name} do not belong together: some have been clipped or converted. Keep the originals in a folder of their own.</source>
      <translation>Las bandas de {name} no concuerdan: algunas se han recortado o convertido. Guarde los originales en una carpeta propia.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>{name} is HDF4, which the GDAL of this QGIS cannot read. Download its bands as GeoTIFF instead.</source>
      <translation>{name} es HDF4, que el GDAL de este QGIS no puede leer. Descargue sus bandas como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/regrid.py" />
      <source>{name} has another size than the main raster, and one of the two is not georeferenced. Georeference both, or give them the same size.</source>
      <translation>{name} tiene un tamaño distinto al del ráster principal, y uno de los dos no está georreferenciado. Georreferencie ambos o deles el mismo tamaño.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/regrid.py" />
      <source>The coordinate system</source>
      <translation>el sistema de coordenadas</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/sampling.py" />
      <source>{name} holds only no-data. Check the file and its no-data value.</source>
      <translation>{name} solo contiene valores sin datos. Compruebe el archivo y su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The bands of {name} lie at {first:.2f}-{last:.2f} µm, outside the thermal infrared (7-14 µm). Pick a thermal raster; if this is one, give its sensor or a band table.</source>
      <translation>Las bandas de {name} están en {first:.2f}-{last:.2f} µm, fuera del infrarrojo térmico (7-14 µm). Elija un ráster térmico; si este lo es, indique su sensor o una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name}: one band, at {first:.3f} µm</source>
      <translation>{name}: una banda, en {first:.3f} µm</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name}: {count} bands, {first:.3f}-{last:.3f} µm</source>
      <translation>{name}: {count} bandas, {first:.3f}-{last:.3f} µm</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The file gives no band widths, so they are taken as the band spacing.</source>
      <translation>El archivo no da las anchuras de banda, así que se toman iguales a la separación entre bandas.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not store its bands first, and is read accordingly.</source>
      <translation>{name} no guarda sus bandas en el primer eje, y se lee en consecuencia.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not state its wavelengths. Choose the sensor (SENSOR), or give a band table (BAND_TABLE).</source>
      <translation>{name} no indica sus longitudes de onda. Elija el sensor (SENSOR) o indique una tabla de bandas (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not state its band's width. Choose the sensor, or give a band table.</source>
      <translation>{name} no indica la anchura de su banda. Elija el sensor o indique una tabla de bandas.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The chosen sensor or band table has {found} bands, and {name} has {expected}. Give a band table with a row for each of the raster's bands.</source>
      <translation>El sensor o la tabla de bandas que ha elegido tiene {found} bandas, y {name} tiene {expected}. Indique una tabla de bandas con una fila por cada banda del ráster.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The wavelengths in the file differ from the chosen bands, which are used.</source>
      <translation>Las longitudes de onda del archivo difieren de las bandas elegidas, que son las que se usan.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The {sensor} preset is nominal. Give your instrument's band table if you can.</source>
      <translation>El sensor predefinido {sensor} es nominal. Si puede, indique la tabla de bandas de su instrumento.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/swath.py" />
      <source>The latitudes and longitudes of the pixels were in {name}, which cannot be read now. Put that file back.</source>
      <translation>Las latitudes y longitudes de los píxeles estaban en {name}, que ahora no se puede leer. Vuelva a poner ese archivo en su sitio.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/writer.py" />
      <source>{name}: TIRkit writes GeoTIFF (.tif) and ENVI (.dat, .bsq, .bil, .img). Choose one of these endings.</source>
      <translation>{name}: TIRkit escribe GeoTIFF (.tif) y ENVI (.dat, .bsq, .bil, .img). Elija una de estas extensiones.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/writer.py" />
      <source>{name}: ENVI cannot hold this raster's rotated or mirrored grid, and would move it. Write a GeoTIFF (.tif) instead.</source>
      <translation>{name}: ENVI no puede guardar la malla girada o reflejada de este ráster y lo desplazaría. Escriba un GeoTIFF (.tif) en su lugar.</translation>
    </message>
    <message>
      <location filename="../core/io/sensors.py" />
      <source>No height was given, so {height:g} m is assumed.</source>
      <translation>No se ha indicado la altura, así que se suponen {height:g} m.</translation>
    </message>
    <message>
      <location filename="../core/io/series.py" />
      <source>{name}: only the bands that are named as thermal are used.</source>
      <translation>{name}: solo se usan las bandas cuyo nombre indica que son térmicas.</translation>
    </message>
    <message>
      <location filename="../core/io/series.py" />
      <source>Give 2 to {limit} rasters or bands to compare, not {count}.</source>
      <translation>Indique de 2 a {limit} rásteres o bandas para comparar, no {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>{name} is from {stated}, but the chosen {sensor} is used.</source>
      <translation>{name} es de {stated}, pero se usa el sensor elegido, {sensor}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The sensor's band is used, so the wavelength has no effect.</source>
      <translation>Se usa la banda del sensor, así que la longitud de onda no tiene efecto.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The band of {name} lies at {centre:.2f} µm, outside the thermal infrared (7-14 µm). Pick a thermal band, or give its sensor or wavelength.</source>
      <translation>La banda de {name} está en {centre:.2f} µm, fuera del infrarrojo térmico (7-14 µm). Elija una banda térmica o indique su sensor o su longitud de onda.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>No sensor or wavelength is stated, so a broadband microbolometer is assumed.</source>
      <translation>No se indica sensor ni longitud de onda, así que se supone un microbolómetro de banda ancha.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>Only a wavelength is known, so the band is taken as {width:g} µm wide. A drone camera sees far more of the air: for one, choose the sensor instead.</source>
      <translation>Solo se conoce una longitud de onda, así que se supone una banda de {width:g} µm de anchura. A la cámara de un dron le afecta mucho más el aire: en ese caso, elija el sensor.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>Band: {band}.</source>
      <translation>Banda: {band}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The atmosphere table is for {found}, and the raster's band is {expected}. Check that they belong together.</source>
      <translation>La tabla de atmósfera es para {found}, y la banda del ráster es {expected}. Compruebe que se corresponden.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The sensor has {count} bands. Give the wavelength of this one (WAVELENGTH).</source>
      <translation>El sensor tiene {count} bandas. Indique la longitud de onda de esta (WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>{name} is over the limit of {limit} bands. Is it the right file?</source>
      <translation>{name} supera el límite de {limit} bandas. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>the band's width is impossible. Check it and its unit.</source>
      <translation>la anchura de la banda es imposible. Compruebe el valor y su unidad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>a wavelength must be above zero. Correct it.</source>
      <translation>una longitud de onda debe ser mayor que cero. Corríjala.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>this response curve is empty. Fill it in, or remove it.</source>
      <translation>esta curva de respuesta está vacía. Complétela o elimínela.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>no class</source>
      <translation>sin clase</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>other values</source>
      <translation>otros valores</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>whole map</source>
      <translation>todo el mapa</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>{name} needs a first line with the titles class and emissivity.</source>
      <translation>{name} necesita una primera línea con los títulos class y emissivity.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>the class {name} is listed twice. Remove one line.</source>
      <translation>la clase {name} aparece dos veces. Quite una línea.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>"{text}" is neither an emissivity from 0.01 to 1 nor one of these materials: {materials}.</source>
      <translation>«{text}» no es una emisividad de 0,01 a 1 ni uno de estos materiales: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} is by time. Give the lines' times (LINE_TIMES), or the first line's time and the line rate (START_TIME, LINE_RATE).</source>
      <translation>{name} va por tiempo. Indique los tiempos de las líneas (LINE_TIMES), o el tiempo de la primera línea y la frecuencia de líneas (START_TIME, LINE_RATE).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} has only one of the two coordinates. Add the other.</source>
      <translation>{name} solo tiene una de las dos coordenadas. Añada la otra.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>an angle is out of range. Give it in degrees.</source>
      <translation>un ángulo está fuera de rango. Indíquelo en grados.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} misses the scan lines: it runs from {first:.1f} to {last:.1f}, and they from {start:.1f} to {end:.1f}. Use this line's navigation, and one clock for both.</source>
      <translation>{name} no cubre las líneas de barrido: va de {first:.1f} a {last:.1f}, y ellas de {start:.1f} a {end:.1f}. Use la navegación de esta pasada y un mismo reloj para ambas.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are titled as degrees, but its headings fit the course only as radians. Call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Los ángulos de {name} figuran como grados, pero sus rumbos solo concuerdan con la trayectoria como radianes. Llame a las columnas roll_rad, pitch_rad y heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are read as radians, since only then do its headings fit the course. To confirm it, call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Los ángulos de {name} se leen como radianes, pues solo así concuerdan sus rumbos con la trayectoria. Para confirmarlo, llame a las columnas roll_rad, pitch_rad y heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are read as degrees, but are so small that they may be radians. If they are, call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Los ángulos de {name} se leen como grados, pero son tan pequeños que podrían ser radianes. Si lo son, llame a las columnas roll_rad, pitch_rad y heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/polynomials.py" />
      <source>{name} has {rows} rows, and the raster has {bands} bands and {columns} columns. Give exactly one row for each band, each column, or each band of each column.</source>
      <translation>{name} tiene {rows} filas, y el ráster tiene {bands} bandas y {columns} columnas. Indique exactamente una fila por banda, por columna o por cada banda de cada columna.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column} is taken as K. If it is °C, say so (READING_UNIT).</source>
      <translation>{column} se toma como K. Si son °C, indíquelo (READING_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{name} states its unit as {stated}, but {unit} is used.</source>
      <translation>{name} indica {stated} como unidad, pero se usa {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column}: temperatures in {unit}.</source>
      <translation>{column}: temperaturas en {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column} runs from {low:g} to {high:g}, so it seems to mix °C and K. Correct the values, or choose their unit.</source>
      <translation>{column} va de {low:g} a {high:g}, así que parece mezclar °C y K. Corrija los valores o elija su unidad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>in column {column}, "{text}" is no temperature. Correct or remove it.</source>
      <translation>en la columna {column}, «{text}» no es una temperatura. Corrija o elimine el valor.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>Lines left out because a reading is missing: {lines}.</source>
      <translation>Líneas omitidas porque falta una lectura: {lines}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>The columns "{camera}" and "{blackbody}" do not rise together, so one may not be a reading. Call the right ones camera and blackbody (INPUT).</source>
      <translation>Las columnas «{camera}» y «{blackbody}» no suben juntas, así que una quizá no sea una lectura. Llame camera y blackbody a las correctas (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{name} needs one column of temperatures called camera and one called blackbody (its header: {found}). Rename the columns.</source>
      <translation>{name} necesita una columna de temperaturas llamada camera y otra llamada blackbody (su cabecera: {found}). Cambie el nombre de las columnas.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>{name} has {rows} rows for {bands} bands and {columns} columns. Give exactly one row for each band of each column.</source>
      <translation>{name} tiene {rows} filas para {bands} bandas y {columns} columnas. Indique exactamente una fila por cada banda de cada columna.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>columns and bands are numbered 0, 1, 2 … or 1, 2, 3 …</source>
      <translation>las columnas y las bandas se numeran 0, 1, 2 … o 1, 2, 3 …</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>{name} is not a smile table. It needs a sample for each detector column, a band for each band, and two lines: the centres, then the widths.</source>
      <translation>{name} no es una tabla de smile espectral. Necesita una muestra por columna del detector, una banda por cada banda y dos líneas: los centros y después las anchuras.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has two columns called {column}. Remove one.</source>
      <translation>{name} tiene dos columnas llamadas {column}. Elimine una.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name}: these columns are not used: {columns}.</source>
      <translation>{name}: estas columnas no se usan: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has no column {column} (its header: {found}). Add the column, or correct the header.</source>
      <translation>{name} no tiene la columna {column} (su cabecera: {found}). Añada la columna o corrija la cabecera.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>column {column} is empty. Fill it in, or remove the line.</source>
      <translation>la columna {column} está vacía. Complétela o elimine la línea.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>in column {column}, "{text}" may be a decimal or a number of thousands. Save the table with one decimal mark and no thousands separator.</source>
      <translation>en la columna {column}, «{text}» puede ser un decimal o un número con separador de miles. Guarde la tabla con un único separador decimal y sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>in column {column}, "{text}" is not a number. Correct or remove it.</source>
      <translation>en la columna {column}, «{text}» no es un número. Corrija o elimine el valor.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has no rows of data. Is it the right file?</source>
      <translation>{name} no tiene filas de datos. ¿Es el archivo correcto?</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>there are more values than column names. If commas are decimal marks here, separate the columns with semicolons.</source>
      <translation>hay más valores que nombres de columna. Si aquí la coma es el separador decimal, separe las columnas con punto y coma.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>the unit {unit} contradicts the title {column}. Correct one of the two.</source>
      <translation>la unidad {unit} contradice el título {column}. Corrija uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>In {name}, the column "{column}" lacks a unit that can be used. Convert it if need be, and call it one of: {titles}.</source>
      <translation>En {name}, a la columna «{column}» le falta una unidad utilizable. Conviértala si hace falta y llámela de una de estas formas: {titles}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} cannot be read ({reason}). Check the path and its permissions.</source>
      <translation>No se puede leer {path} ({reason}). Compruebe la ruta y sus permisos.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{name} is not a text file. If it is a spreadsheet, save it as CSV.</source>
      <translation>{name} no es un archivo de texto. Si es una hoja de cálculo, guárdela como CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/temperature.py" />
      <source>{name}: the median is {median:.1f} °C.</source>
      <translation>{name}: la mediana es {median:.1f} °C.</translation>
    </message>
    <message>
      <location filename="../core/io/uncertainty.py" />
      <source>{name} does not hold an uncertainty in K. Check the layer and its scale factor (UNCERTAINTY).</source>
      <translation>{name} no contiene una incertidumbre en K. Revise la capa y su factor de escala (UNCERTAINTY).</translation>
    </message>
    <message>
      <location filename="../core/io/uncertainty.py" />
      <source>{name}: the uncertainty is read from {file}.</source>
      <translation>{name}: la incertidumbre se lee de {file}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>The stated unit is {stated}, but {unit} is used.</source>
      <translation>La unidad declarada es {stated}, pero se usa {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>as given</source>
      <translation>indicada</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>from the file</source>
      <translation>del archivo</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>detected</source>
      <translation>detectada</translation>
    </message>
    <message>
      <location filename="../core/io/values/elevation.py" />
      <source>The heights are taken in steps of {step:.4g} m.</source>
      <translation>Las alturas se toman en pasos de {step:.4g} m.</translation>
    </message>
    <message>
      <location filename="../core/io/values/elevation.py" />
      <source>The heights of {name}, about {value:.0f} m, are above any ground. Set the unit of its band, or convert it to metres.</source>
      <translation>Las alturas de {name}, de unos {value:.0f} m, superan cualquier terreno. Fije la unidad de su banda o conviértalo a metros.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>There are areas of exactly 0, which are taken as no-data.</source>
      <translation>Hay áreas con un valor de exactamente 0, que se consideran sin datos.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>If they are a true 0 °C, say so ({parameter}).</source>
      <translation>Si son 0 °C reales, indíquelo ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Most of the edge is exactly {value:g}, far from all other values. If that is no measurement, declare it as the no-data value, or empty those cells.</source>
      <translation>La mayor parte del borde vale exactamente {value:g}, lejos de todos los demás valores. Si no es una medida, declárelo como valor sin datos o vacíe esas celdas.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Every band of {name} is empty or marked bad. Check the file.</source>
      <translation>Todas las bandas de {name} están vacías o marcadas como defectuosas. Compruebe el archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Bands left out as bad or empty: {numbers}.</source>
      <translation>Bandas omitidas por defectuosas o vacías: {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Many pixels have exactly the highest value, {value:g}. The sensor or the export has probably cut them off there, and they will come out too cold. Leave them out (MASK), or export a wider range.</source>
      <translation>Muchos píxeles tienen exactamente el valor máximo, {value:g}. Es probable que el sensor o la exportación los haya recortado ahí, y resultarán demasiado fríos. Omítalos (MASK) o exporte un intervalo más amplio.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>There is an undeclared no-data value: {values}.</source>
      <translation>Hay un valor sin datos no declarado: {values}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Some pixels are exactly {value:g}, unlike all the others, and are taken as no-data. Declare that as the no-data value to confirm it.</source>
      <translation>Algunos píxeles valen exactamente {value:g}, a diferencia de todos los demás, y se toman como sin datos. Declárelo como valor sin datos para confirmarlo.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values of {name}, about {value:.4g}, are not {content}. Check the layer and its scale factor.</source>
      <translation>Los valores de {name}, en torno a {value:.4g}, no son de {content}. Compruebe la capa y su factor de escala.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values of {name} are about {value:.4g}, so they are not emissivity, which lies between 0 and 1. If they are radiance, retrieve the emissivity first, for example with NEM. If they are scaled, set the raster's scale factor.</source>
      <translation>Los valores de {name} están en torno a {value:.4g}, así que no son emisividad, que va de 0 a 1. Si son radiancia, estime primero la emisividad, por ejemplo con NEM. Si están escalados, defina el factor de escala del ráster.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values are about {value:.2g}, which as emissivity fits only bare metal. If they are reflectance, give 1 minus them (INPUT).</source>
      <translation>Los valores rondan {value:.2g}, lo que como emisividad solo corresponde a metal desnudo. Si son reflectancia, indique 1 menos esos valores (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values are divided by {scale}.</source>
      <translation>Los valores se dividen por {scale}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>Every thermal band of {name} is empty or marked bad. Check the file.</source>
      <translation>Todas las bandas térmicas de {name} están vacías o marcadas como defectuosas. Compruebe el archivo.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>Radiance unit: {unit} ({how}). The scene's median brightness temperature is then {temperature:.0f} K.</source>
      <translation>Unidad de radiancia: {unit} ({how}). Con ella, la mediana de la temperatura de brillo de la escena es {temperature:.0f} K.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>That is unlikely. Check the unit (RADIANCE_UNIT) and the raster's scale factor.</source>
      <translation>Es poco probable. Compruebe la unidad (RADIANCE_UNIT) y el factor de escala del ráster.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>The radiance unit of {name} cannot be told from its values, which are about {value:.4g}. Choose it (RADIANCE_UNIT). Temperatures and raw counts are not radiance.</source>
      <translation>La unidad de radiancia de {name} no se puede deducir de sus valores, en torno a {value:.4g}. Elíjala (RADIANCE_UNIT). Las temperaturas y los niveles digitales brutos no son radiancia.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>Taken in the unit {unit} ({how}).</source>
      <translation>Se toma en la unidad {unit} ({how}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>The median is then about {median:.0f} °C, which is unlikely. Check the unit ({parameter}) and the scale factor.</source>
      <translation>La mediana es entonces de unos {median:.0f} °C, lo que es improbable. Compruebe la unidad ({parameter}) y el factor de escala.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>{name} is an 8-bit picture, whose values are not temperatures. Export the mosaic as floating-point or 16-bit temperature.</source>
      <translation>{name} es una imagen de 8 bits, cuyos valores no son temperaturas. Exporte el mosaico como temperatura en coma flotante o de 16 bits.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>The unit of {name} cannot be told from its values, which are about {value:.5g}. They may be tenths of a degree, or uncalibrated counts, which cannot be used. If they are temperatures, choose their unit ({parameter}).</source>
      <translation>La unidad de {name} no se puede deducir de sus valores, que rondan {value:.5g}. Pueden ser décimas de grado o cuentas sin calibrar, que no se pueden usar. Si son temperaturas, elija su unidad ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>uncalibrated counts</source>
      <translation>cuentas sin calibrar</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>°F or tenths of a degree</source>
      <translation>°F o décimas de grado</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>a stretched picture or an index</source>
      <translation>una imagen realzada o un índice</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>tenths of a degree Celsius</source>
      <translation>décimas de grado Celsius</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>radiance</source>
      <translation>radiancia</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>No unit is stated, and it is taken as {unit}. The values could also be {rival}. If it is not in {unit}, choose the unit ({parameter}).</source>
      <translation>No se declara ninguna unidad y se toma {unit}. Los valores también podrían ser {rival}. Si no están en {unit}, elija la unidad ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>View: horizontal, over {distance:g} m.</source>
      <translation>Vista: horizontal, a {distance:g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>View: from {height:.0f} m above ground at {elevation:.0f} m, {angle:.0f}° off nadir.</source>
      <translation>Vista: desde {height:.0f} m sobre un terreno a {elevation:.0f} m, a {angle:.0f}° del nadir.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Sky radiance</source>
      <translation>Radiancia del cielo</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Bands</source>
      <translation>Bandas</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Wavelength, µm</source>
      <translation>Longitud de onda, µm</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>from the profile</source>
      <translation>del perfil</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>estimated from the humidity</source>
      <translation>estimado a partir de la humedad</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>typical for this climate and elevation; a measured value is better</source>
      <translation>típico de este clima y esta elevación; es mejor un valor medido</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Water vapour: {water:.2f} cm ({source}).</source>
      <translation>Vapor de agua: {water:.2f} cm ({source}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Air at the ground ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % humidity.</source>
      <translation>Aire a nivel del terreno ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % de humedad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/compensate.py" />
      <source>This cube is already compensated. Pick the at-sensor radiance.</source>
      <translation>Este cubo ya está compensado. Elija la radiancia en el sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from noise (K)</source>
      <translation>Error por el ruido (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the unknown emissivity (K)</source>
      <translation>Error por la emisividad desconocida (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the air (K)</source>
      <translation>Error por el aire (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the calibration (K)</source>
      <translation>Error por la calibración (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Where the error comes from</source>
      <translation>De dónde viene el error</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>One sigma of the temperature, as the RMS over the sound pixels. Ground plots take out the error of the air and of the sensor together, and what they leave counts as calibration.</source>
      <translation>Una sigma de la temperatura, como RMS de los píxeles fiables. Las parcelas de campo eliminan a la vez el error del aire y el del sensor, y lo que dejan cuenta como calibración.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>All together (K)</source>
      <translation>En conjunto (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>One sigma</source>
      <translation>Una sigma</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Decided by</source>
      <translation>Determinado por</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>the data</source>
      <translation>los datos</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>the assumption</source>
      <translation>la suposición</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Residual spectrum</source>
      <translation>Espectro residual</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>The mean radiance that the model of the air leaves unexplained, before and after each band's own correction. In a good fit, both are about as small as the noise.</source>
      <translation>La radiancia media que el modelo del aire no explica, antes y después de la corrección de cada banda. En un buen ajuste, ambas son del orden del ruido.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Before the corrections</source>
      <translation>Antes de las correcciones</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>After them</source>
      <translation>Después</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Noise</source>
      <translation>Ruido</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Where the pixels scatter about the fit by more than the noise, a band counts less.</source>
      <translation>Donde los píxeles se dispersan en torno al ajuste más que el ruido, la banda pesa menos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Scatter about the fit</source>
      <translation>Dispersión en torno al ajuste</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>The sensor and the scene</source>
      <translation>El sensor y la escena</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>No fault of the detector and no smile was found.</source>
      <translation>No se encontró ningún fallo del detector ni smile.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Smile</source>
      <translation>Smile espectral</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Detector</source>
      <translation>Detector</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Shift of the bands, nm</source>
      <translation>Desplazamiento de las bandas, nm</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Plot</source>
      <translation>Parcela</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Retrieved minus measured, K</source>
      <translation>Obtenida menos medida, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Used</source>
      <translation>Usada</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>No scene can show an error of the sensor's calibration that is the same in all bands, so the uncertainty leaves that out. Give its size (CALIBRATION_UNCERTAINTY), or ground plots (PLOTS).</source>
      <translation>Ninguna escena puede mostrar un error de calibración del sensor que sea igual en todas las bandas, así que la incertidumbre no lo incluye. Indique su tamaño (CALIBRATION_UNCERTAINTY) o parcelas de campo (PLOTS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Band shift (µm)</source>
      <translation>Desplazamiento de las bandas (µm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Band widening (factor)</source>
      <translation>Ensanchamiento de las bandas (factor)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Grey share of the sky</source>
      <translation>Parte gris del cielo</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>No atmosphere explains these spectra. Check that the cube is calibrated radiance, and check its wavelengths (SENSOR, BAND_TABLE), its unit (RADIANCE_UNIT) and the height (HEIGHT).</source>
      <translation>Ninguna atmósfera explica estos espectros. Compruebe que el cubo es radiancia calibrada, y revise sus longitudes de onda (SENSOR, BAND_TABLE), su unidad (RADIANCE_UNIT) y la altura (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The atmosphere table is used as it is.</source>
      <translation>La tabla de atmósfera se usa tal cual.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The air was fitted to one pixel.</source>
      <translation>El aire se ajustó a un píxel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The air was fitted to {count} unlike pixels.</source>
      <translation>El aire se ajustó a {count} píxeles distintos entre sí.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The noise, measured from the cube, is {noise:.3f} W/(m² sr µm) in a typical band.</source>
      <translation>El ruido, medido en el cubo, es de {noise:.3f} W/(m² sr µm) en una banda típica.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The pixels are too few to measure the noise, so {noise:.3f} W/(m² sr µm) is taken.</source>
      <translation>Hay muy pocos píxeles para medir el ruido, así que se toma {noise:.3f} W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The scene says little about these, which stay near what was assumed: {names}.</source>
      <translation>La escena dice poco de estas magnitudes, que quedan cerca de lo supuesto: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The bands are too few or too broad to fit the air, so the conditions are used as given, and the uncertainty allows for their error. Measured values (WATER_VAPOUR, AIR_TEMPERATURE, HUMIDITY or PROFILE) narrow it.</source>
      <translation>Las bandas son muy pocas o muy anchas para ajustar el aire, así que las condiciones se usan tal cual y la incertidumbre tiene en cuenta su error. Los valores medidos (WATER_VAPOUR, AIR_TEMPERATURE, HUMIDITY o PROFILE) la reducen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The sky is overcast, or hidden by walls or trees. Emissivity is then poorly known, and bare metal reads near the air's temperature, so all such pixels are flagged. Leave metal out (MASK).</source>
      <translation>El cielo está cubierto, u oculto por muros o árboles. La emisividad es entonces incierta, y el metal desnudo da casi la temperatura del aire, así que se marcan todos esos píxeles. Excluya el metal (MASK).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The fit is poor or needs unlikely air: {misfit:.2f} K of the spectra is unexplained. Check the height (HEIGHT), the wavelengths and the sensor's calibration. The true error can exceed the uncertainty.</source>
      <translation>El ajuste es malo o requiere un aire improbable: {misfit:.2f} K de los espectros quedan sin explicar. Revise la altura (HEIGHT), las longitudes de onda y la calibración del sensor. El error real puede superar la incertidumbre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The atmosphere table does not fit this scene: {misfit:.2f} K of the spectra is unexplained. Leave ATMOSPHERE empty to fit the air instead.</source>
      <translation>La tabla de atmósfera no encaja con esta escena: {misfit:.2f} K de los espectros quedan sin explicar. Deje ATMOSPHERE vacío para ajustar el aire.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The scene contradicts {name}: it is given as {given:.3g} {unit}, and the spectra say {found:.3g} {unit}. The scene's value is used. Check the one given, and its unit.</source>
      <translation>La escena contradice {name}: se indicó {given:.3g} {unit} y los espectros dan {found:.3g} {unit}. Se usa el valor de la escena. Revise el indicado y su unidad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} looks up at the sky, so it lacks the path between ground and sensor. Give it as SKY_FILE, with a run that looks at the ground as FILE.</source>
      <translation>{name} mira al cielo, así que le falta la trayectoria entre el terreno y el sensor. Indíquelo como SKY_FILE, con una simulación que mire al terreno como FILE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} shows no reflected sky, so that column stays empty. Give a run that looks up (SKY_FILE), or one with a reflecting ground and multiple scattering.</source>
      <translation>{name} no muestra cielo reflejado, así que esa columna queda vacía. Indique una simulación que mire hacia arriba (SKY_FILE), o una con terreno reflectante y dispersión múltiple.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>The sky is also taken from {name}.</source>
      <translation>El cielo también se toma de {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} covers {first:.2f}-{last:.2f} µm. The one band beyond that gets no transmittance, and becomes no-data in every retrieval.</source>
      <translation>{name} cubre {first:.2f}-{last:.2f} µm. La única banda que queda fuera no recibe transmitancia, y queda sin datos en todos los métodos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} covers {first:.2f}-{last:.2f} µm. The {count} bands beyond that get no transmittance, and become no-data in every retrieval.</source>
      <translation>{name} abarca {first:.2f}-{last:.2f} µm. Las {count} bandas que quedan fuera no reciben transmitancia y quedan sin datos en todas las estimaciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} is too coarse for these bands, so water lines will remain in the emissivity. Run the model at a finer resolution.</source>
      <translation>{name} tiene poca resolución para estas bandas, así que quedarán líneas del agua en la emisividad. Ejecute el modelo con una resolución más fina.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} does not show the sky. Give a run that looks up from the ground, best at 53° from the zenith, or one with a reflecting ground.</source>
      <translation>{name} no muestra el cielo. Indique una simulación que mire hacia arriba desde el terreno, preferiblemente a 53° del cenit, o una con terreno reflectante.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>The whole sky is estimated from the view at {angle:.0f}° from the zenith.</source>
      <translation>Todo el cielo se estima a partir de la vista a {angle:.0f}° del cenit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>cool</source>
      <translation>fresco</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>warm</source>
      <translation>cálido</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>near-blackbody</source>
      <translation>casi cuerpo negro</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>This method needs at least {count} thermal bands. Compute the atmosphere from the conditions instead.</source>
      <translation>Este método necesita al menos {count} bandas térmicas. En su lugar, calcule la atmósfera a partir de las condiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Only one pixel has data in every band, and {least} are needed. Use a larger scene, mark empty bands as bad, or repair the cube.</source>
      <translation>Solo un píxel tiene datos en todas las bandas, y se necesitan {least}. Use una escena mayor, marque las bandas vacías como malas o repare el cubo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Only {count} pixels have data in every band, and {least} are needed. Use a larger scene, mark empty bands as bad, or repair the cube.</source>
      <translation>Solo {count} píxeles tienen datos en todas las bandas, y se necesitan {least}. Use una escena mayor, marque las bandas vacías como defectuosas o repare el cubo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>{count} of {total} sampled pixels behave as near-blackbodies.</source>
      <translation>{count} de {total} píxeles muestreados se comportan casi como cuerpos negros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Few pixels qualify. Check on the map that they are vegetation or water.</source>
      <translation>Pocos píxeles cumplen los requisitos. Compruebe en el mapa que son vegetación o agua.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The pixels form two separate groups. If these are different materials, the result is wrong: look at them on the map.</source>
      <translation>Los píxeles forman dos grupos separados. Si son materiales distintos, el resultado es erróneo: examínelos en el mapa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>{count} pixels with {contrast:.1f} K of contrast were used.</source>
      <translation>Se han usado {count} píxeles con {contrast:.1f} K de contraste.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The result is relative to the clearest band, at {wavelength:.2f} µm, where the air is left uncorrected. The sky is not known.</source>
      <translation>El resultado es relativo a la banda más transparente, en {wavelength:.2f} µm, donde el aire queda sin corregir. El cielo no se conoce.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>With so few pixels or so little contrast, the transmittance is noisy. Use a larger scene, or mark more pixels.</source>
      <translation>Con tan pocos píxeles o tan poco contraste, la transmitancia es ruidosa. Use una escena mayor o marque más píxeles.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The pixels do not look like vegetation or water. If they are not, their own spectrum is now in the table and will distort every emissivity.</source>
      <translation>Los píxeles no parecen vegetación ni agua vistas a través de la baja atmósfera. Si no lo son, su propio espectro está ahora en la tabla y distorsionará todas las emisividades.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>There is no panel, so the sky is computed from the conditions.</source>
      <translation>No hay panel, así que el cielo se calcula a partir de las condiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel covers only one pixel, so the sky is noisy.</source>
      <translation>El panel solo cubre un píxel, por lo que el cielo es ruidoso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel covers only {count} pixels, so the sky is noisy.</source>
      <translation>El panel solo cubre {count} píxeles, así que el cielo es ruidoso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel gives an impossible sky. Check its outline, its temperature (in °C) and its emissivity, which is 1 − reflectance.</source>
      <translation>El panel da un cielo imposible. Compruebe su contorno, su temperatura (en °C) y su emisividad, que es 1 − reflectancia.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>In the clear bands the sky is as bright as a blackbody at {sky:.0f} °C.</source>
      <translation>En las bandas transparentes, el cielo brilla como un cuerpo negro a {sky:.0f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The sky is nearly as bright as the ground. Unless it was overcast, the outline misses the panel.</source>
      <translation>El cielo brilla casi tanto como el terreno. Salvo que estuviera cubierto, el contorno no cae sobre el panel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>Bands left out because they disagree with the rest, and no-data in the emissivity: {bands}.</source>
      <translation>Bandas omitidas por discrepar del resto, que quedan sin datos en la emisividad: {bands}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The bands shift by {shift:.1f} nm across the {direction} (smile). That is fitted, and each spectrum stays on its own detector's wavelengths.</source>
      <translation>Las bandas se desplazan {shift:.1f} nm a través de las {direction} (smile). Eso se ajusta, y cada espectro queda en las longitudes de onda de su detector.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>rows</source>
      <translation>filas</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>columns</source>
      <translation>columnas</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>About {share:.0%} of the scene lies under cloud, or sees little sky. That part gets a sky of its own, and the atmosphere table holds for the rest. Under cloud the emissivity is poorly known, and whatever could be bare metal is flagged.</source>
      <translation>Cerca del {share:.0%} de la escena está bajo nubes o ve poco cielo. Esa parte recibe un cielo propio, y la tabla de atmósfera vale para el resto. Bajo las nubes la emisividad es incierta, y se marca todo lo que podría ser metal desnudo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The surfaces' distances differ from DISTANCE by a factor of about {factor:.1f}. Each pixel's path is estimated from its water lines, which widens the uncertainty. A raster of ranges (RANGE) would help.</source>
      <translation>Las distancias de las superficies difieren de DISTANCE en un factor de {factor:.1f}, aproximadamente. El trayecto de cada píxel se estima a partir de sus líneas de agua, lo que amplía la incertidumbre. Un ráster de distancias (RANGE) ayudaría.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The spectra do not show that the surfaces' distances differ from DISTANCE. If they do differ, a raster of ranges (RANGE) would help.</source>
      <translation>Los espectros no muestran que las distancias de las superficies difieran de DISTANCE. Si difieren, un ráster de distancias (RANGE) ayudaría.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>By the plots, the sensor reads {gain:+.1%} ± {sigma:.1%} off. That is corrected, in the atmosphere table too.</source>
      <translation>Según las parcelas, el sensor se desvía un {gain:+.1%} ± {sigma:.1%}. Eso se corrige, también en la tabla de atmósfera.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>Left out because the other plots, or the calibration's uncertainty (CALIBRATION_UNCERTAINTY), contradict them: {names}. Check their temperatures and positions.</source>
      <translation>Omitidas porque las demás parcelas, o la incertidumbre de la calibración (CALIBRATION_UNCERTAINTY), las contradicen: {names}. Compruebe sus temperaturas y posiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>Give the flight altitude or a navigation table, and a DEM or the ground elevation.</source>
      <translation>Indique la altitud de vuelo o una tabla de navegación, y un MDE o la elevación del terreno.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The raster is taken as a rectified map.</source>
      <translation>El ráster se toma como un mapa rectificado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The raster's rows are taken as scan lines.</source>
      <translation>Las filas del ráster se toman como líneas de barrido.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>Much of the raster is no-data. If it is rectified, give navigation with positions.</source>
      <translation>Gran parte del ráster no tiene datos. Si está rectificado, indique una navegación con posiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>One pixel has no geometry: it lies above the flight, or off the DEM or the swath. Check the DEM, and that altitudes are in m above sea level.</source>
      <translation>Un píxel no tiene geometría: está por encima del vuelo, o fuera del MDE o de la franja. Revise el MDE y que las altitudes estén en m sobre el nivel del mar.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>{count} pixels have no geometry: {underground} lie above the flight, and the rest off the DEM or the swath. Check the DEM, and that altitudes are in m above sea level.</source>
      <translation>{count} píxeles no tienen geometría: {underground} quedan por encima del vuelo, y el resto, fuera del MDE o de la franja de barrido. Compruebe el MDE y que las altitudes están en m sobre el nivel del mar.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>A rectified map needs georeferencing, and navigation with positions.</source>
      <translation>Un mapa rectificado necesita georreferenciación y una navegación con posiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The navigation cannot be laid over the raster or the DEM, since one of them has no CRS. Assign one, or give that of the eastings and northings (SOURCE_CRS).</source>
      <translation>La navegación no puede superponerse al ráster o al MDE, porque uno de ellos no tiene SRC. Asigne uno, o indique el de las coordenadas este y norte (SOURCE_CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>A gain needs at least three readings, with some spread in temperature. Add readings of a colder and a hotter blackbody.</source>
      <translation>Una ganancia necesita al menos tres lecturas, con cierta variación de temperatura. Añada lecturas de un cuerpo negro más frío y más caliente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Camera against blackbody</source>
      <translation>Cámara frente a cuerpo negro</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>No camera could read this. Check the emissivities and the reflected temperature.</source>
      <translation>Ninguna cámara podría dar esta lectura. Compruebe las emisividades y la temperatura reflejada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>A blackbody emissivity of {value:g} moves its temperatures by {shift:+.2f} K.</source>
      <translation>Una emisividad del cuerpo negro de {value:g} desplaza sus temperaturas {shift:+.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>What the blackbody reflects is left out, as in Torres-Rua (2017). In a room that shifts the bias by about {shift:+.1f} K: give the reflected temperature.</source>
      <translation>Lo que refleja el cuerpo negro se omite, como en Torres-Rua (2017). En una sala eso desplaza el sesgo unos {shift:+.1f} K: indique la temperatura reflejada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Gain {gain:.4f}, bias {bias:.3f} °C, r² {r2:.4f}, RMSE {rmse:.3f} K.</source>
      <translation>Ganancia {gain:.4f}, sesgo {bias:.3f} °C, r² {r2:.4f}, RMSE {rmse:.3f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>The readings span only {span:.1f} K. Do not trust the fit far outside that range.</source>
      <translation>Las lecturas solo abarcan {span:.1f} K. No se fíe del ajuste lejos de ese intervalo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>The fit is weak, or the gain is far from 1. Check the readings and their unit, and that the camera had warmed up.</source>
      <translation>El ajuste es débil o la ganancia dista mucho de 1. Compruebe las lecturas y su unidad, y que la cámara se había calentado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>True temperature = gain · camera reading + bias, in °C.</source>
      <translation>Temperatura real = ganancia · lectura de la cámara + sesgo, en °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Bias (°C)</source>
      <translation>Sesgo (°C)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Fit</source>
      <translation>Ajuste</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Camera, °C</source>
      <translation>Cámara, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Blackbody after adjustment, °C</source>
      <translation>Cuerpo negro tras la corrección, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Calibrated camera − blackbody, K</source>
      <translation>Cámara calibrada − cuerpo negro, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>Levelling needs ground readings (PLOTS) or even surfaces (EVEN). Give either.</source>
      <translation>Para nivelar hacen falta lecturas de campo (PLOTS) o superficies uniformes (EVEN). Indique una de las dos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>Levelling</source>
      <translation>Nivelación</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>No plot has both a temperature and pixels of the map. Check the field, and the CRS of both layers.</source>
      <translation>Ninguna parcela tiene a la vez temperatura y píxeles del mapa. Compruebe el campo de temperatura y el SRC de ambas capas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>No even surface stretches far enough across the map to show its slope. Draw a long one, such as a river, and check the CRS of both layers.</source>
      <translation>Ninguna superficie uniforme se extiende lo bastante por el mapa para mostrar su pendiente. Dibuje una larga, como un río, y compruebe el SRC de ambas capas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>The layer of even surfaces is empty.</source>
      <translation>La capa de superficies uniformes está vacía.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Mean error removed (K)</source>
      <translation>Error medio eliminado (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Range of the error removed (K)</source>
      <translation>Rango del error eliminado (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Misfit before levelling, RMS (K)</source>
      <translation>Desajuste antes de nivelar, RMS (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Misfit after levelling, RMS (K)</source>
      <translation>Desajuste después de nivelar, RMS (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Leave-one-out error (K)</source>
      <translation>Error de validación cruzada (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Shape removed: 0 offset, 1 plane, 2 smooth surface</source>
      <translation>Forma eliminada: 0 desfase, 1 plano, 2 superficie suave</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Offset</source>
      <translation>Desfase</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Plane</source>
      <translation>Plano</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Smooth surface</source>
      <translation>Superficie suave</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>An offset of {OFFSET:+.2f} K is removed, and no slope.</source>
      <translation>Se elimina un desfase de {OFFSET:+.2f} K, y ninguna pendiente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>A plane is removed, with a mean of {OFFSET:+.2f} K and a range of {RANGE:.2f} K.</source>
      <translation>Se elimina un plano, con una media de {OFFSET:+.2f} K y un rango de {RANGE:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>A smooth surface is removed, with a mean of {OFFSET:+.2f} K and a range of {RANGE:.2f} K.</source>
      <translation>Se elimina una superficie suave, con una media de {OFFSET:+.2f} K y un rango de {RANGE:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The misfit goes from {RMSE_BEFORE:.2f} K to {RMSE:.2f} K (RMS). A sample that is left out of the fit misses it by {LOO_RMSE:.2f} K.</source>
      <translation>El desajuste pasa de {RMSE_BEFORE:.2f} K a {RMSE:.2f} K (RMS). Una muestra que se deja fuera del ajuste se aparta de él {LOO_RMSE:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>With one reading, nothing shows how good the result is.</source>
      <translation>Con una sola lectura, nada indica la calidad del resultado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Even surfaces do not show the map's mean error, so the map keeps its mean.</source>
      <translation>Las superficies uniformes no muestran el error medio del mapa, por lo que este conserva su media.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>There are too few samples to show a slope, so any slope stays in the map. Use four readings or more, spread to its corners, or a long even surface.</source>
      <translation>Hay muy pocas muestras para mostrar una pendiente, así que cualquier pendiente queda en el mapa. Use cuatro lecturas o más, repartidas hasta las esquinas, o una superficie uniforme larga.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>{share:.0f} % of the map lies far outside the readings and even surfaces. The correction is held level there, so an error may stay. Add some nearer the map's edges.</source>
      <translation>El {share:.0f} % del mapa queda lejos de las lecturas y las superficies uniformes. Allí la corrección se mantiene constante, por lo que puede quedar un error. Añada algunas más cerca de los bordes del mapa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The fit is weak: a sample that is left out misses it by {error:.1f} K. Check that the plots lie on their targets, and that each even surface is even.</source>
      <translation>El ajuste es débil: una muestra que se deja fuera se aparta de él {error:.1f} K. Compruebe que las parcelas caen sobre sus objetivos y que cada superficie uniforme lo es.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The correction has a range of {whole:.1f} K, of which the samples show only {shown:.1f} K. The rest is extrapolated. Add readings or longer even surfaces.</source>
      <translation>La corrección tiene un rango de {whole:.1f} K, del que las muestras solo reflejan {shown:.1f} K. El resto se extrapola. Añada lecturas o superficies uniformes más largas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The map's error also changes by {gain:+.2f} K for each kelvin of ground temperature, which levelling leaves. Remove that next, with "Calibrate with ground temperatures" (vicarious).</source>
      <translation>El error del mapa cambia además {gain:+.2f} K por cada kelvin de temperatura del terreno, lo que la nivelación no corrige. Elimínelo después con «Calibrar con temperaturas de campo» (vicarious).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>These readings lie far from what the others agree on, and are left out: {names}. Check their values and places.</source>
      <translation>Estas lecturas se alejan mucho de lo que indican las demás y se omiten: {names}. Compruebe sus valores y posiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Parts of these even surfaces are far from even, and are left out: {names}. Keep the polygons clear of banks, bridges and trees.</source>
      <translation>Partes de estas superficies uniformes distan de serlo y se omiten: {names}. Mantenga los polígonos lejos de orillas, puentes y árboles.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Left out</source>
      <translation>Omitidas</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The error that was removed; red is where the map was too warm:</source>
      <translation>El error eliminado; en rojo, donde el mapa estaba demasiado caliente:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The levelled map:</source>
      <translation>El mapa nivelado:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Each sample is left out in turn, and predicted from the others. The shape that predicts them best is used.</source>
      <translation>Cada muestra se deja fuera por turno y se predice a partir de las demás. Se usa la forma que mejor las predice.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>used</source>
      <translation>usada</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Map minus ground at each reading:</source>
      <translation>Mapa menos terreno en cada lectura:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Ground, °C</source>
      <translation>Campo, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Before (K)</source>
      <translation>Antes (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>After (K)</source>
      <translation>Después (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The range of temperature along each even surface:</source>
      <translation>El rango de temperatura a lo largo de cada superficie uniforme:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Even surface</source>
      <translation>Superficie uniforme</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Rows with a temperature</source>
      <translation>Filas con temperatura</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Rows with a flag</source>
      <translation>Filas marcadas</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: the margin (MARGIN) leaves nothing of these zones: {names}.</source>
      <translation>{map}: el margen (MARGIN) no deja nada de estas zonas: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} has no temperature in these zones: {names}.</source>
      <translation>{map} no tiene temperatura en estas zonas: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: no pixel of these zones reaches the NDVI (MIN_NDVI): {names}.</source>
      <translation>{map}: ningún píxel de estas zonas alcanza el NDVI (MIN_NDVI): {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} covers only part of these zones: {names}. The column "covered" gives the share.</source>
      <translation>{map} cubre solo parte de estas zonas: {names}. La columna «covered» da la fracción.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: these zones are smaller than two pixels, so their temperatures include their surroundings: {names}.</source>
      <translation>{map}: estas zonas miden menos de dos píxeles, así que sus temperaturas incluyen su entorno: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The layer of zones is empty. Check its filter and its selection.</source>
      <translation>La capa de zonas está vacía. Revise su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Features with the same name are one zone, which leaves {zones} of {count}.</source>
      <translation>Los objetos con el mismo nombre son una zona, con lo que quedan {zones} de {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{name} is not rectified, so zones cannot be placed on it. Geocode or warp it first.</source>
      <translation>{name} no está rectificado, así que no se pueden situar zonas en él. Geocodifíquelo o rectifíquelo antes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The crop water stress index needs both a wet and a dry reference. Give the other.</source>
      <translation>El índice de estrés hídrico necesita una referencia húmeda y otra seca. Indique la otra.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: the wet reference is {wet:.2f} °C, and the dry one {dry:.2f} °C.</source>
      <translation>{map}: la referencia húmeda está a {wet:.2f} °C, y la seca a {dry:.2f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The dry one must be warmer. Check both.</source>
      <translation>La seca debe estar más caliente. Revise ambas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>So close together, they give an index that means little.</source>
      <translation>Tan próximas, dan un índice que significa poco.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} has no temperature on the reference ({parameter}). Check where it lies, and its coordinate system.</source>
      <translation>{map} no tiene temperatura sobre la referencia ({parameter}). Revise dónde está y su sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>All</source>
      <translation>Todo</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>{label}: n {n}, bias {bias:+.2f} K, RMSE {rmse:.2f} K.</source>
      <translation>{label}: n {n}, sesgo {bias:+.2f} K, RMSE {rmse:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map against ground</source>
      <translation>Mapa frente a campo</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Differences are map minus ground: a positive bias is a map too warm.</source>
      <translation>Las diferencias son mapa menos campo: un sesgo positivo indica un mapa demasiado caliente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>These readings lie far from what the others agree on: {names}. Without them, the bias is {bias:+.2f} K and the RMSE {rmse:.2f} K. Check their values and places, and leave the field empty, not 0, where nothing was measured.</source>
      <translation>Estas lecturas se alejan mucho de aquello en que coinciden las demás: {names}. Sin ellas, el sesgo es de {bias:+.2f} K y el RMSE de {rmse:.2f} K. Revise sus valores y lugares, y deje el campo vacío, no a 0, donde no se midió nada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map, °C</source>
      <translation>Mapa, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map − ground, K</source>
      <translation>Mapa − campo, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>{name} is already corrected, so the fit removes only what is left. Its transmittance and path radiance are not the air's.</source>
      <translation>{name} ya está corregido, así que el ajuste solo elimina lo que queda. Su transmitancia y su radiancia de trayectoria no son las del aire.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Vicarious calibration</source>
      <translation>Calibración vicaria</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>There is no ground truth. Give plots (PLOTS) or ground images (GROUND_IMAGES).</source>
      <translation>No hay datos de campo. Indique parcelas (PLOTS) o imágenes de campo (GROUND_IMAGES).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The readings are of fewer than three spots, so each counts as a plot after all. Nothing then checks the fit: its bounds and its leave-one-plot-out error are far too small. Add a plot elsewhere.</source>
      <translation>Las lecturas son de menos de tres puntos, así que al final cada una cuenta como una parcela. Nada comprueba entonces el ajuste: sus límites y su error de validación cruzada son demasiado pequeños. Añada una parcela en otro lugar.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>With fewer than three plots and images, each quarter of an image counts as a plot. The quarters share their errors, so the bounds are too narrow.</source>
      <translation>Con menos de tres parcelas e imágenes, cada cuadrante de una imagen cuenta como una parcela. Los cuadrantes comparten sus errores, así que los límites de confianza son demasiado estrechos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Transmittance {tau:.4f} ({low:.4f} to {high:.4f}), path radiance {path:.4f}, r² {r2:.3f}, {count} plots. Leave-one-plot-out error: {error:.2f} K.</source>
      <translation>Transmitancia {tau:.4f} (de {low:.4f} a {high:.4f}), radiancia de trayectoria {path:.4f}, r² {r2:.3f}, {count} parcelas. Error de validación cruzada por parcela: {error:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The fit is unphysical: transmittance {tau:.3f}, path radiance {path:.3f}. Air gives a transmittance from 0 to 1 and a positive path radiance. Check the cameras' gain and bias, and the plots.</source>
      <translation>El ajuste no tiene sentido físico: transmitancia {tau:.3f}, radiancia de trayectoria {path:.3f}. El aire da una transmitancia de 0 a 1 y una radiancia de trayectoria positiva. Compruebe la ganancia y el sesgo de las cámaras, y las parcelas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The fit is weak: r² {r2:.2f}, transmittance {low:.2f} to {high:.2f}, leave-one-plot-out error {error:.1f} K. The corrected map may be worse than the input. Use more plots, large and uniform, measured during the flight.</source>
      <translation>El ajuste es débil: r² {r2:.2f}, transmitancia de {low:.2f} a {high:.2f}, error de validación cruzada por parcela {error:.1f} K. El mapa corregido puede ser peor que la entrada. Use más parcelas, grandes y uniformes, medidas durante el vuelo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Far from the line: {names}. Check them, or choose the robust fit (ROBUST).</source>
      <translation>Lejos de la recta: {names}. Compruébelas o elija el ajuste robusto (ROBUST).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Left out by the robust fit: {names}.</source>
      <translation>Omitidas por el ajuste robusto: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Sensor radiance = transmittance · ground radiance + path radiance, at {wavelength:g} µm. The bounds count plots, not pixels, as the independent samples.</source>
      <translation>Radiancia en el sensor = transmitancia · radiancia en el terreno + radiancia de trayectoria, a {wavelength:g} µm. Los límites de confianza cuentan como muestras independientes las parcelas, no los píxeles.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Input, °C</source>
      <translation>Entrada, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>A relative humidity of {humidity:g} % is drier than any desert. If it is a fraction, give it in per cent (HUMIDITY).</source>
      <translation>Una humedad relativa del {humidity:g} % es más seca que cualquier desierto. Si es una fracción, indíquela en porcentaje (HUMIDITY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>This much water vapour is more than the air can hold. It is in cm, so 10 mm is 1 (WATER_VAPOUR). Or choose a warmer climate, or give the air temperature.</source>
      <translation>Tanto vapor de agua es más de lo que el aire puede contener. Se da en cm, así que 10 mm es 1 (WATER_VAPOUR). O elija un clima más cálido, o indique la temperatura del aire.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>An emissivity of {value:g} fits only bare metal, and makes any other surface far too warm. Plants, water, soil and roads lie between 0.9 and 0.99 ({parameter}).</source>
      <translation>Una emisividad de {value:g} solo corresponde a metal desnudo y hace demasiado cálida cualquier otra superficie. Las plantas, el agua, el suelo y las carreteras están entre 0,9 y 0,99 ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Distance from the ground</source>
      <translation>Distancia al suelo</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>the orbit of {sensor}</source>
      <translation>la órbita de {sensor}</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Most of the air is then not corrected. For a satellite, leave it empty.</source>
      <translation>La mayor parte del aire queda entonces sin corregir. Para un satélite, déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Seen from orbit, the temperature depends on the water vapour, and the climate's typical value can put it several kelvin off. Give that of the day (WATER_VAPOUR) or a profile (PROFILE).</source>
      <translation>Desde la órbita, la temperatura depende del vapor de agua, y el valor típico del clima puede desviarla varios kelvin. Indique el del día (WATER_VAPOUR) o un perfil (PROFILE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Or run “Surface temperature from two bands” (splitwindow), which needs no weather.</source>
      <translation>O ejecute «Temperatura superficial con dos bandas» (splitwindow), que no necesita datos meteorológicos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{sensor} looks up to {angle:.0f}° aside, but every pixel is corrected as if seen from straight above, so the sides of the swath come out too cold. For a small area, give its view angle (VIEW_ANGLE).</source>
      <translation>{sensor} mira hasta {angle:.0f}° hacia los lados, pero cada píxel se corrige como si se viera en vertical, así que los bordes de la franja salen demasiado fríos. Para un área pequeña, indique su ángulo de visión (VIEW_ANGLE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{name} reads about {scene:.0f} °C, but the air is assumed to be at {air:.0f} °C. Give the air temperature (AIR_TEMPERATURE), or choose another CLIMATE.</source>
      <translation>{name} marca unos {scene:.0f} °C, pero se supone que el aire está a {air:.0f} °C. Indique la temperatura del aire (AIR_TEMPERATURE) o elija otro CLIMATE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{name} reads about {scene:.0f} °C, but the air is at {air:.0f} °C. Check the air temperature (AIR_TEMPERATURE).</source>
      <translation>{name} marca unos {scene:.0f} °C, pero el aire está a {air:.0f} °C. Compruebe la temperatura del aire (AIR_TEMPERATURE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>If the air is right, check the raster's unit and scale factor ({parameters}).</source>
      <translation>Si el aire es correcto, compruebe la unidad y el factor de escala del ráster ({parameters}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The values would fit as {unit}.</source>
      <translation>Los valores encajarían como {unit}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The ground readings are about {ground:.0f} °C where the map has {map:.0f} °C. The bias is very large. Check the units of the readings (READING_UNIT) and of the map (INPUT_UNIT).</source>
      <translation>Las lecturas de tierra son de unos {ground:.0f} °C donde el mapa tiene {map:.0f} °C. El sesgo es muy grande. Compruebe las unidades de las lecturas (READING_UNIT) y del mapa (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The readings would fit as °F.</source>
      <translation>Las lecturas encajarían como °F.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The map's values would fit as {unit}.</source>
      <translation>Los valores del mapa encajarían como {unit}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no data</source>
      <translation>sin datos</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no temperature fits</source>
      <translation>ninguna temperatura encaja</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no convergence</source>
      <translation>sin convergencia</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>emissivity out of range</source>
      <translation>emisividad fuera de rango</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>little contrast with the sky</source>
      <translation>poco contraste con el cielo</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>cold pixel</source>
      <translation>píxel frío</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>sky</source>
      <translation>cielo</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>mended</source>
      <translation>reparado</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>good</source>
      <translation>correcto</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Sigma</source>
      <translation>Sigma</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The pitch and the time offset move the ground alike, so each is less certain than the map. If the navigation has no times, the offset is in lines.</source>
      <translation>El cabeceo y el desfase de tiempo desplazan el terreno de igual modo, así que cada uno es más incierto que el mapa. Si la navegación no tiene tiempos, el desfase se da en líneas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Before (m)</source>
      <translation>Antes (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>East (m)</source>
      <translation>Este (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>North (m)</source>
      <translation>Norte (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>After (pixels)</source>
      <translation>Después (píxeles)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>before</source>
      <translation>antes</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>after</source>
      <translation>después</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>These control points lie off the DEM or the navigation, or above the flight: {names}.</source>
      <translation>Estos puntos de control quedan fuera del MDE o de la navegación, o por encima del vuelo: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>{count} control points can be used. Give at least three, and better six: on both sides of the line, at its ends and in its middle.</source>
      <translation>Puntos de control utilizables: {count}. Indique al menos tres, y mejor seis: a ambos lados de la pasada, en sus extremos y en su centro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The line is mirrored: the control points fit within {other:.1f} m that way, and {rmse:.1f} m as it is. Change MIRRORED.</source>
      <translation>La pasada está reflejada: los puntos de control ajustan así con {other:.1f} m, y tal como está con {rmse:.1f} m. Cambie MIRRORED.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>{count} control points give a boresight of {roll:.3f}° in roll, {pitch:.3f}° in pitch and {heading:.3f}° in heading, and a time offset of {delay:.3f}. They are then missed by {rmse:.2f} m RMS, or {pixels:.2f} pixels.</source>
      <translation>{count} puntos de control dan ángulos de montaje de {roll:.3f}° en alabeo, {pitch:.3f}° en cabeceo y {heading:.3f}° en rumbo, y un desfase de tiempo de {delay:.3f}. Su residuo es entonces de {rmse:.2f} m RMS, o {pixels:.2f} píxeles.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The swath is {share:+.1f} % off in width, as from an error of {height:+.0f} m in the height. Check the field of view, and that the altitudes and the DEM are both above sea level (GEOID_HEIGHT).</source>
      <translation>El ancho de la pasada se desvía un {share:+.1f} %, como por un error de {height:+.0f} m en la altura. Compruebe el campo de visión, y que tanto las altitudes como el MDE estén sobre el nivel del mar (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Check the point {name} first, which is missed by {distance:.1f} m.</source>
      <translation>Compruebe primero el punto {name}, cuyo residuo es de {distance:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The control points are missed by {pixels:.1f} pixels RMS.</source>
      <translation>El residuo de los puntos de control es de {pixels:.1f} píxeles RMS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>A boresight of {angle:.0f}° is unlikely. Check the points' CRS, and that they and the navigation belong to this line.</source>
      <translation>Un ángulo de montaje de {angle:.0f}° es improbable. Compruebe el SRC de los puntos, y que ellos y la navegación pertenezcan a esta pasada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The control points cannot fix the heading. Add some near both edges of the line.</source>
      <translation>Los puntos de control no pueden fijar el rumbo. Añada algunos cerca de ambos bordes de la pasada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The heights in {name} are above the ellipsoid, but most DEMs are above sea level, which lies up to 100 m off. Give the geoid's height (GEOID_HEIGHT), or 0 if the ground's heights are above the ellipsoid too.</source>
      <translation>Las alturas de {name} son elipsoidales, pero la mayoría de los MDE están sobre el nivel del mar, que difiere hasta 100 m. Indique la ondulación del geoide (GEOID_HEIGHT), o 0 si las alturas del terreno también son elipsoidales.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The navigation has {found} rows for {expected} scan lines. Add a line column.</source>
      <translation>La navegación tiene {found} filas para {expected} líneas de barrido. Añada una columna «line».</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>{name} misses {count} of the {lines} scan lines, which are left out. Check that it belongs to this line, and the lines' times.</source>
      <translation>{name} no cubre {count} de las {lines} líneas de barrido, que se omiten. Compruebe que pertenece a esta pasada, y los tiempos de las líneas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>A roll or pitch that the navigation lacks is taken as 0.</source>
      <translation>Un alabeo o cabeceo que falte en la navegación se toma como 0.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>{name} seems to be mirrored: when the aircraft rolls, the ground slides the wrong way. Change MIRRORED, or else the sign of the roll, which must be positive with the right wing down.</source>
      <translation>{name} parece estar reflejado: cuando el avión alabea, el terreno se desliza al revés. Cambie MIRRORED, o bien el signo del alabeo, que debe ser positivo con el ala derecha baja.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The headings in {name} lie {angle:.0f}° off the course that was flown. They must be degrees clockwise from true north. Check them, and which coordinate is which.</source>
      <translation>Los rumbos de {name} se apartan {angle:.0f}° de la trayectoria volada. Deben ser grados en sentido horario desde el norte geográfico. Compruébelos, y qué coordenada es cuál.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} is geocoded already. Give the raster in scan lines.</source>
      <translation>{name} ya está geocodificado. Indique el ráster en líneas de barrido.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Classes and flags cannot be interpolated, so the nearest pixel is used.</source>
      <translation>Las clases y los indicadores no se pueden interpolar, así que se usa el píxel más cercano.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Geocoding of {name}</source>
      <translation>Geocodificación de {name}</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} has no positions. Add longitude and latitude, or easting and northing.</source>
      <translation>{name} no tiene posiciones. Añada longitude y latitude, o easting y northing.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The DEM is used, and not the ground elevation.</source>
      <translation>Se usa el MDE, y no la elevación del terreno.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} does not say where its pixels lie. Give its navigation (NAVIGATION), or an IGM or GLT file (GEOLOCATION).</source>
      <translation>{name} no indica dónde están sus píxeles. Indique su navegación (NAVIGATION), o un archivo IGM o GLT (GEOLOCATION).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The CRS of the eastings and northings in {name} is unknown. Give it (SOURCE_CRS).</source>
      <translation>Se desconoce el SRC de las coordenadas este y norte de {name}. Indíquelo (SOURCE_CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The map has no CRS, since the positions name none. Give it (CRS).</source>
      <translation>El mapa no tiene SRC, porque las posiciones no indican ninguno. Indíquelo (CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>A GLT fixes the map's grid and its pixels, so CRS, RESOLUTION and RESAMPLING have no effect. Give the IGM to choose them.</source>
      <translation>Una GLT fija la malla del mapa y sus píxeles, así que CRS, RESOLUTION y RESAMPLING no tienen efecto. Indique el IGM para elegirlos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} points to pixels that {line} lacks. Give the GLT of this very line.</source>
      <translation>{name} apunta a píxeles que {line} no tiene. Indique la GLT de esta misma pasada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The map is empty. Check that {name} holds data, and the resolution.</source>
      <translation>El mapa está vacío. Compruebe que {name} contiene datos, y la resolución.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The terrain hides {count} pixels of the map from the sensor. They stay empty.</source>
      <translation>El terreno oculta al sensor {count} píxeles del mapa. Quedan vacíos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Whole numbers above 16 777 216 are rounded. If they are flags, put their upper bits in a raster of their own.</source>
      <translation>Los enteros mayores que 16 777 216 se redondean. Si son indicadores, ponga sus bits superiores en un ráster aparte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Only temperature maps can be levelled. Switch off LEVEL.</source>
      <translation>Solo se pueden nivelar mapas de temperatura. Desactive LEVEL.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Classes and flags cannot be blended. Switch off BLEND.</source>
      <translation>Las clases y los indicadores no se pueden fundir. Desactive BLEND.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>None of the lines holds data. Check that they are the right ones.</source>
      <translation>Ninguna de las pasadas contiene datos. Compruebe que son las correctas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Joined lines</source>
      <translation>Pasadas unidas</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>These lines do not state their track, so it is taken to run straight along their middle: {names}.</source>
      <translation>Estas pasadas no indican su trayectoria, así que se supone recta por su centro: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>These lines overlap no other, so they are not levelled: {names}.</source>
      <translation>Estas pasadas no se solapan con ninguna otra, así que no se nivelan: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>{first} less {second} is {difference:+.2f} K, over {count} pixels.</source>
      <translation>{first} menos {second} da {difference:+.2f} K, en {count} píxeles.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The map has a step of {difference:.1f} K between {first} and {second}.</source>
      <translation>El mapa tiene un salto de {difference:.1f} K entre {first} y {second}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>No one shift for each line removes it. Check each line's atmosphere.</source>
      <translation>Una sola constante por pasada no lo elimina. Compruebe la atmósfera de cada pasada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The ground may have warmed or cooled between them. Check each line's atmosphere, or switch on LEVEL.</source>
      <translation>El terreno puede haberse calentado o enfriado entre ambas. Compruebe la atmósfera de cada pasada, o active LEVEL.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Lines</source>
      <translation>Pasadas</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Line</source>
      <translation>Pasada</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Added (K)</source>
      <translation>Sumado (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The difference is the median of the first line less the second. The spread around it comes from noise, from the two view angles and from pixels that are out of place.</source>
      <translation>La diferencia es la mediana de la primera pasada menos la segunda. La dispersión a su alrededor procede del ruido, de los dos ángulos de visión y de los píxeles desplazados.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>First line</source>
      <translation>Primera pasada</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Second line</source>
      <translation>Segunda pasada</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Difference (K)</source>
      <translation>Diferencia (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Spread (K)</source>
      <translation>Dispersión (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>In the map (K)</source>
      <translation>En el mapa (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Overlap</source>
      <translation>Solape</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>With a field of view of {angle:g}°, about {height:.0f} m above the ground, the pixels lie {across:.3g} m apart across the track and {along:.3g} m along it.</source>
      <translation>Con un campo de visión de {angle:g}°, a unos {height:.0f} m sobre el terreno, los píxeles distan {across:.3g} m en sentido transversal a la trayectoria y {along:.3g} m a lo largo de ella.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>No two pixels of {name} have a place on the ground. Check its navigation or its geolocation.</source>
      <translation>No hay dos píxeles de {name} con un lugar en el terreno. Compruebe su navegación o su geolocalización.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>In {count} of the {lines} scan lines the altitude is under the ground. Give it in m above sea level, not above the ground, and check the DEM's unit.</source>
      <translation>En {count} de las {lines} líneas de barrido la altitud queda bajo el terreno. Indíquela en m sobre el nivel del mar, no sobre el terreno, y compruebe la unidad del MDE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>The DEM misses {share:.3g} % of the line, which is left out. Use a larger DEM, or fill its holes.</source>
      <translation>El MDE no cubre el {share:.3g} % de la pasada, que se omite. Use un MDE mayor, o rellene sus huecos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>At {size:g} m the map would have {columns} × {rows} pixels. Check the positions, or choose a coarser resolution: the line's own is {pixel:.3g} m.</source>
      <translation>Con {size:g} m el mapa tendría {columns} × {rows} píxeles. Compruebe las posiciones, o elija una resolución más gruesa: la de la pasada es de {pixel:.3g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>The map has {columns} × {rows} pixels of {size:g} {unit}, in {crs}.</source>
      <translation>El mapa tiene {columns} × {rows} píxeles de {size:g} {unit}, en {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>an unknown CRS</source>
      <translation>un SRC desconocido</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/sample_flight.py" />
      <source>A flight line needs a height of at least 10 m, and no distance or view angle.</source>
      <translation>Una pasada necesita una altura de al menos 10 m, sin distancia ni ángulo de visión.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>{name} is not on a map. Geocode it first.</source>
      <translation>{name} no está sobre un mapa. Geocodifíquelo primero.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the number of bands</source>
      <translation>el número de bandas</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>what it holds</source>
      <translation>su contenido</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the unit</source>
      <translation>la unidad</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the wavelengths</source>
      <translation>las longitudes de onda</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>{name} differs from {first} in {what}. Join only results of one kind, made with the same settings.</source>
      <translation>{name} difiere de {first} en {what}. Una solo resultados de un mismo tipo, hechos con los mismos ajustes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>These lines lie on other grids, and are resampled to the nearest pixel once more: {names}. One CRS and resolution for all lines avoids that.</source>
      <translation>Estas pasadas están en otras mallas y se remuestrean otra vez al píxel más cercano: {names}. Un mismo SRC y resolución para todas lo evita.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>The lines lie too far apart for one map. Check their CRS.</source>
      <translation>Las pasadas están demasiado separadas para un solo mapa. Compruebe su SRC.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/tracing.py" />
      <source>Give a DEM, or the ground elevation if the ground is flat.</source>
      <translation>Indique un MDE, o la elevación del terreno si es llano.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/tracing.py" />
      <source>The navigation misses {name}: it runs near x = {x:.0f}, y = {y:.0f}, in {crs}. Check the CRS of both, and which coordinate is which.</source>
      <translation>La navegación no pasa por {name}: discurre cerca de x = {x:.0f}, y = {y:.0f}, en {crs}. Compruebe el SRC de ambos, y qué coordenada es cuál.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name} covers no pixel with data, and is skipped.</source>
      <translation>{name} no cubre ningún píxel con datos y se omite.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name}: {count} pixel.</source>
      <translation>{name}: {count} píxel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name}: {count} pixels, whose emissivity scatters by {scatter:.3f}.</source>
      <translation>{name}: {count} píxeles, cuya emisividad tiene una dispersión de {scatter:.3f}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>No named polygon covers a pixel with data. Check the names, where the polygons lie, and their coordinate system.</source>
      <translation>Ningún polígono con nombre cubre un píxel con datos. Compruebe los nombres, la posición de los polígonos y su sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{count} polygon has no name, and is skipped.</source>
      <translation>{count} polígono no tiene nombre y se omite.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{count} polygons have no name, and are skipped.</source>
      <translation>{count} polígonos no tienen nombre y se omiten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>There are over {limit} names. Choose the field that names the material.</source>
      <translation>Hay más de {limit} nombres. Elija el campo que da nombre al material.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>The library has {count} spectra, and at most {limit} can be compared. Name the materials that can occur (MATERIALS).</source>
      <translation>La biblioteca tiene {count} espectros, y se pueden comparar como máximo {limit}. Nombre los materiales que pueden aparecer (MATERIALS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>Materials: {count}, with {spectra} spectrum.</source>
      <translation>Materiales: {count}, con {spectra} espectro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>Materials: {count}, with {spectra} spectra.</source>
      <translation>Materiales: {count}, con {spectra} espectros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Class of the one pixel with data:</source>
      <translation>Clase del único píxel con datos:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Share of the {count} pixels with data:</source>
      <translation>Proporción de los {count} píxeles con datos:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>So few bands cannot tell most materials apart.</source>
      <translation>Tan pocas bandas no distinguen la mayoría de los materiales.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Check the atmosphere of the retrieval and the cube's wavelengths, or look for other materials (MATERIALS, LIBRARY).</source>
      <translation>Compruebe la atmósfera de la recuperación y las longitudes de onda del cubo, o busque otros materiales (MATERIALS, LIBRARY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>{share:.0%} of the pixels are unknown.</source>
      <translation>El {share:.0%} de los píxeles es desconocido.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Identified materials</source>
      <translation>Materiales identificados</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Spectra</source>
      <translation>Espectros</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Each plot shows the mean spectrum of a class. Where a material is named, its closest reference is scaled to that spectrum's level and contrast. Trust a name only if the dips of the two lie at the same wavelengths.</source>
      <translation>Cada gráfico muestra el espectro medio de una clase. Cuando se nombra un material, su referencia más próxima se escala al nivel y al contraste de ese espectro. Confíe en un nombre solo si los valles de ambos están en las mismas longitudes de onda.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Reference</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>The smaller classes are not plotted.</source>
      <translation>Las clases más pequeñas no se dibujan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Area (m²)</source>
      <translation>Área (m²)</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Share (%)</source>
      <translation>Proporción (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Group</source>
      <translation>Grupo</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>The confidence is the probability that a pixel's name is right, from 0.5 to 1.</source>
      <translation>La confianza es la probabilidad de que el nombre de un píxel sea correcto, de 0,5 a 1.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Mean confidence</source>
      <translation>Confianza media</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/legend.py" />
      <source>unknown</source>
      <translation>desconocido</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/legend.py" />
      <source>{group}, material unclear</source>
      <translation>{group}, material incierto</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Comparing spectra needs at least {needed} good bands, and {name} has {count} in the wavelength range. Widen the range, or pick a cube with more bands.</source>
      <translation>Comparar espectros requiere al menos {needed} bandas buenas, y {name} tiene {count} en el intervalo de longitudes de onda. Amplíe el intervalo o elija un cubo con más bandas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, are compared.</source>
      <translation>Se comparan {count} bandas, de {first:.2f} a {last:.2f} µm.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Outside 8-13 µm the atmosphere spoils retrieved emissivity. If the map is noisy, narrow the range (MIN_WAVELENGTH, MAX_WAVELENGTH).</source>
      <translation>Fuera de 8-13 µm, la atmósfera degrada la emisividad estimada. Si el mapa es ruidoso, reduzca el intervalo (MIN_WAVELENGTH, MAX_WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Reference: {source}.</source>
      <translation>Referencia: {source}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Only its shape is reliable.</source>
      <translation>Solo su forma es fiable.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Its level is taken as true.</source>
      <translation>Su nivel se toma como verdadero.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>The library has spectra whose shape alone is reliable, and the plain spectral angle often misnames those. Choose the mean-removed angle (MEASURE), or use Identify materials (tirkit:identify).</source>
      <translation>La biblioteca tiene espectros de los que solo la forma es fiable, y el ángulo espectral simple suele nombrarlos mal. Elija el ángulo centrado en la media (MEASURE) o use «Identificar materiales» (tirkit:identify).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Skipped {reason}</source>
      <translation>Se omite {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>It does not cover the band at {first:.2f} µm.</source>
      <translation>No cubre la banda de {first:.2f} µm.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>It does not cover {count} bands, from {first:.2f} to {last:.2f} µm.</source>
      <translation>No cubre {count} bandas, de {first:.2f} a {last:.2f} µm.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>The library cannot be used in the cube's wavelength range, {first:.2f}-{last:.2f} µm. Choose other spectra, or narrow the range (MIN_WAVELENGTH, MAX_WAVELENGTH).</source>
      <translation>La biblioteca no se puede usar en el intervalo de longitudes de onda del cubo, {first:.2f}-{last:.2f} µm. Elija otros espectros o reduzca el intervalo (MIN_WAVELENGTH, MAX_WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>Featureless pixels take the nearest featureless spectrum: {names}.</source>
      <translation>Los píxeles sin rasgos toman el espectro sin rasgos más próximo: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>unclassified</source>
      <translation>sin clasificar</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>{count} pixel is unclassified because it is featureless.</source>
      <translation>{count} píxel queda sin clasificar porque no tiene rasgos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>{count} pixels are unclassified because they are featureless.</source>
      <translation>{count} píxeles quedan sin clasificar porque carecen de rasgos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>With no largest angle (MAX_ANGLE), a pixel takes the nearest material however poor the match.</source>
      <translation>Sin ángulo máximo (MAX_ANGLE), un píxel toma el material más próximo por mala que sea la coincidencia.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>No pixel was classified. Check the materials and the largest angle.</source>
      <translation>No se ha clasificado ningún píxel. Compruebe los materiales y el ángulo máximo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>{count} materials are too many: {bands} bands allow at most {limit}. Name those that occur at your site (MATERIALS).</source>
      <translation>{count} materiales son demasiados: {bands} bandas permiten como máximo {limit}. Nombre los que aparecen en su zona (MATERIALS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>End members, in the order of the bands:</source>
      <translation>Miembros puros, en el orden de las bandas:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Where only an end member's shape is reliable, its fraction shows where there is more or less of it, but is not a true share of the area.</source>
      <translation>Cuando solo la forma de un miembro puro es fiable, su fracción muestra dónde hay más o menos de él, pero no es una proporción real de la superficie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>These bands cannot tell {name} from the blackbody, so its fraction is unreliable. Leave it out: the blackbody stands for featureless surfaces.</source>
      <translation>Estas bandas no distinguen {name} del cuerpo negro, así que su fracción no es fiable. Omítalo: el cuerpo negro representa las superficies sin rasgos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>These bands cannot tell {name} from {other}, alone or mixed with the rest, so their fractions are unreliable. Leave one of them out.</source>
      <translation>Estas bandas no distinguen {name} de {other}, solo o mezclado con el resto, así que sus fracciones no son fiables. Omita uno de los dos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Pixels with fractions: {count} of {total}. Any others are bare metal, or show no feature of the end members.</source>
      <translation>Píxeles con fracciones: {count} de {total}. Los demás son metal desnudo o no muestran ningún rasgo de los miembros puros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Pixels with more contrast than the end members, whose blackbody share is written as 0: {count}.</source>
      <translation>Píxeles con más contraste que los miembros puros, cuya parte de cuerpo negro se escribe como 0: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>The end members fit {share:.0%} of the unmixed pixels poorly. A material is probably missing: see where the residual (RESIDUAL) is high.</source>
      <translation>Los miembros puros se ajustan mal al {share:.0%} de los píxeles desmezclados. Probablemente falta un material: mire dónde es alto el residuo (RESIDUAL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>One zone covers no pixel with a temperature: {name}.</source>
      <translation>Una zona no cubre ningún píxel con temperatura: {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{count} zones cover no pixel with a temperature, such as {name}.</source>
      <translation>{count} zonas no cubren ningún píxel con temperatura, como {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>Comparison of times</source>
      <translation>Comparación de momentos</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} cannot be matched to the first raster, and is not moved. Check that they line up, or allow a larger shift.</source>
      <translation>{time} no se puede hacer coincidir con el primer ráster y no se desplaza. Compruebe que están alineados o permita un desplazamiento mayor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} is moved {east:.2f} m east and {north:.2f} m north.</source>
      <translation>{time} se desplaza {east:.2f} m al este y {north:.2f} m al norte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>Parts of {time} may still be {distance:.2f} m off or more: a shift cannot remove rotation or distortion. Take care with differences at edges.</source>
      <translation>Partes de {time} aún pueden estar desviadas {distance:.2f} m o más: un desplazamiento no elimina el giro ni la distorsión. Tenga cuidado con las diferencias en los bordes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>The rasters have not had the same corrections, which shows in their differences. Correct them all in the same way.</source>
      <translation>Los rásteres no han recibido las mismas correcciones, y eso se refleja en sus diferencias. Corríjalos todos del mismo modo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} has no ground in common with {first}. Check their coordinate systems, and that they show the same site.</source>
      <translation>{time} no tiene terreno en común con {first}. Compruebe sus sistemas de coordenadas y que muestran el mismo lugar.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Mean ({unit})</source>
      <translation>Media ({unit})</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Time</source>
      <translation>Momento</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>SD (K)</source>
      <translation>DE (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Lowest</source>
      <translation>Mínima</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Highest</source>
      <translation>Máxima</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Change (K)</source>
      <translation>Cambio (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>The change is from the first time, where both have a temperature.</source>
      <translation>El cambio es respecto al primer momento, donde ambos tienen temperatura.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Alignment</source>
      <translation>Alineación</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Moved east (m)</source>
      <translation>Desplazado al este (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Moved north (m)</source>
      <translation>Desplazado al norte (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Match</source>
      <translation>Coincidencia</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Scatter (m)</source>
      <translation>Dispersión (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>A match of 1 means identical edges. The scatter is how far local shifts differ.</source>
      <translation>Una coincidencia de 1 significa bordes idénticos. La dispersión es lo que aún difieren las partes del mapa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Slope of the difference</source>
      <translation>Pendiente de la diferencia</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>From one side to the other (K)</source>
      <translation>De un lado al otro (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope is still in the maps and in all figures.</source>
      <translation>Esta pendiente sigue en los mapas y en todas las cifras.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope is removed from each later map.</source>
      <translation>Esta pendiente se ha eliminado de cada mapa posterior.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope and the mean change are removed from each later map.</source>
      <translation>Esta pendiente y el cambio medio se han eliminado de cada mapa posterior.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>These are the first zones. The table of statistics has all.</source>
      <translation>Estas son las primeras zonas. La tabla de estadísticas las contiene todas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Above ({unit})</source>
      <translation>Por encima de ({unit})</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Number</source>
      <translation>Número</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>{time} shares too little with the first raster to remove a plane.</source>
      <translation>{time} comparte muy poco con el primer ráster para eliminar un plano.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>The difference of {time} from the first raster has a mean of {mean:+.2f} K, and slopes by {slope:.2f} K from one side to the other.</source>
      <translation>La diferencia de {time} con el primer ráster tiene una media de {mean:+.2f} K y una pendiente de {slope:.2f} K de un lado al otro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>The slope is removed.</source>
      <translation>Se elimina la pendiente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>Both are removed.</source>
      <translation>Se eliminan ambas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>Between drone mosaics, such a slope is often false. Level each with ground readings (level), or remove the slope here (PLANE).</source>
      <translation>Entre mosaicos de dron, una pendiente así suele ser falsa. Nivele cada uno con lecturas de campo (level), o elimine aquí la pendiente (PLANE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median difference between frames, as recorded (K)</source>
      <translation>Diferencia mediana entre fotogramas, sin corregir (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median difference between frames, corrected (K)</source>
      <translation>Diferencia mediana entre fotogramas, corregida (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope that the drift correction puts into the map (K)</source>
      <translation>Pendiente que la corrección de la deriva introduce en el mapa (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Bowl that the drift correction puts into the map (K)</source>
      <translation>Curvatura que la corrección de la deriva introduce en el mapa (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median uncertainty against the map's mean (K)</source>
      <translation>Mediana de la incertidumbre respecto a la media del mapa (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope of the map (K per 100 m)</source>
      <translation>Gradiente del mapa (K por 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Uncertainty of that slope (K per 100 m)</source>
      <translation>Incertidumbre de ese gradiente (K por 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Share of a true slope that the map shows, at least (%)</source>
      <translation>Parte de un gradiente real que el mapa muestra, como mínimo (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Shutter events</source>
      <translation>Cierres del obturador</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Against the map's mean, a place is uncertain by {typical:.1f} K (one sigma; {low:.1f} to {high:.1f} K over the map).</source>
      <translation>Respecto a la media del mapa, un lugar tiene una incertidumbre de {typical:.1f} K (una sigma; de {low:.1f} a {high:.1f} K en el mapa).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Distant parts of it cannot be compared more closely. Add ground readings or an even surface, such as a river: "Map a drone flight" (flightmap) and "Level a mosaic" (level) take either (PLOTS, EVEN).</source>
      <translation>Sus partes distantes no pueden compararse con más precisión. Añada lecturas de campo o una superficie uniforme, como un río: «Cartografiar un vuelo de dron» (flightmap) y «Nivelar un mosaico» (level) admiten ambas (PLOTS, EVEN).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Drift spans {drift:.2f} K and vignetting {vignette:.2f} K. Removing them takes the median difference between frames from {before:.2f} K to {after:.2f} K, at points left out of the fit.</source>
      <translation>La deriva abarca {drift:.2f} K y el viñeteado, {vignette:.2f} K. Al eliminarlos, la diferencia mediana entre fotogramas pasa de {before:.2f} K a {after:.2f} K, en puntos excluidos del ajuste.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>One frame reads far from the others: {names}. It is brought into line, and does not count in the map's mean. Check it, and let the camera warm up.</source>
      <translation>Un fotograma se aparta mucho de los demás: {names}. Se ajusta a ellos y no cuenta en la media del mapa. Compruébelo y deje que la cámara se caliente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>{count} frames read far from the others: {names}. They are brought into line, and do not count in the map's mean. Check them, and let the camera warm up.</source>
      <translation>{count} fotogramas se apartan mucho de los demás: {names}. Se ajustan a ellos y no cuentan en la media del mapa. Compruébelos y deje que la cámara se caliente.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Figure</source>
      <translation>Indicador</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Tilt, left to right</source>
      <translation>Inclinación, de izquierda a derecha</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Tilt, top to bottom</source>
      <translation>Inclinación, de arriba abajo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Frame, in the order flown</source>
      <translation>Fotograma, en orden de vuelo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Drift (K)</source>
      <translation>Deriva (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>The readings jump, as when the camera recalibrates itself on its shutter, just before these frames: {names}.</source>
      <translation>Las lecturas saltan, como cuando la cámara se recalibra con su obturador, justo antes de estos fotogramas: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>What the correction adds to the map:</source>
      <translation>Lo que la corrección suma al mapa:</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>The uncertainty against the map's mean, without ground readings:</source>
      <translation>La incertidumbre respecto a la media del mapa, sin lecturas de campo:</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>To do better, let the camera warm up before take-off, and end the flight with a strip across all the others. In simulated flights, the first took the error from 0.42 K to 0.35 K, and the second to 0.33 K.</source>
      <translation>Para mejorar, deje que la cámara se caliente antes del despegue y termine el vuelo con una pasada que cruce todas las demás. En vuelos simulados, lo primero redujo el error de 0,42 K a 0,35 K, y lo segundo a 0,33 K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Along the strips</source>
      <translation>A lo largo de las pasadas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Across the strips</source>
      <translation>A través de las pasadas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>A slope on the ground and a drifting camera look partly alike, so the map shows only a share of a true slope. The sigma allows for that.</source>
      <translation>Un gradiente en el terreno y una cámara con deriva se parecen en parte, así que el mapa muestra solo una parte de un gradiente real. La sigma lo tiene en cuenta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Towards (°)</source>
      <translation>Hacia (°)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope (K per 100 m)</source>
      <translation>Gradiente (K por 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Share shown (%)</source>
      <translation>Parte mostrada (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight.py" />
      <source>The frames are of {count} flights, up to {hours:.1f} hours apart, and the map is their average. A later flight begins with {name}, at {time}. Put each flight in a folder of its own, or filter the frame index by its time, and map each by itself.</source>
      <translation>Los fotogramas son de {count} vuelos, separados hasta {hours:.1f} horas, y el mapa es su promedio. Un vuelo posterior empieza con {name}, a las {time}. Ponga cada vuelo en su propia carpeta, o filtre el índice de fotogramas por la hora, y cartografíe cada uno por separado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>The weather is not given in full, so that of the climate stands in, and the map can be 1 K off or more. Give the air temperature and the humidity of the flight (AIR_TEMPERATURE, HUMIDITY).</source>
      <translation>Faltan datos meteorológicos, así que se usan los del clima, y el mapa puede errar 1 K o más. Indique la temperatura del aire y la humedad del vuelo (AIR_TEMPERATURE, HUMIDITY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>The field {field} holds no temperature. Choose another (FIELD).</source>
      <translation>El campo {field} no contiene ninguna temperatura. Elija otro (FIELD).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>No feature of {name} lies near the flight. Check the layer and its CRS.</source>
      <translation>Ningún objeto de {name} está cerca del vuelo. Compruebe la capa y su SRC.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>Without control points or RTK the map may lie about {offset:.0f} m off, so surveyed plots may miss their targets. Check them on the map, digitise them on it, or give control points (CONTROL).</source>
      <translation>Sin puntos de control ni RTK el mapa puede estar desplazado unos {offset:.0f} m, y las parcelas levantadas pueden no caer sobre sus objetivos. Compruébelas en el mapa, digitalícelas sobre él o indique puntos de control (CONTROL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_map.py" />
      <source>Drift of the camera</source>
      <translation>Deriva de la cámara</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_map.py" />
      <source>The frames are already corrected for the air and for emissivity, so the weather, the emissivity and the camera's gain and bias have no effect.</source>
      <translation>Los fotogramas ya están corregidos del aire y la emisividad, así que los datos meteorológicos, la emisividad y la ganancia y el sesgo de la cámara no tienen efecto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Ground readings used</source>
      <translation>Lecturas de campo usadas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Leave-one-out error of the readings (K)</source>
      <translation>Error de validación cruzada de las lecturas (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map is tied to {count} ground reading.</source>
      <translation>El mapa está ajustado a {count} lectura de campo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map is tied to {count} ground readings.</source>
      <translation>El mapa está ajustado a {count} lecturas de campo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>A reading that is left out of the calibration misses it by {error:.2f} K.</source>
      <translation>Una lectura que se deja fuera de la calibración se aparta de ella {error:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map rests on the camera's calibration alone: no ground reading has checked it. An uncooled camera can be several kelvin off. Give ground plots (PLOTS) before you rely on its temperatures.</source>
      <translation>El mapa depende solo de la calibración de la cámara: ninguna lectura de campo lo ha comprobado. Una cámara no refrigerada puede errar varios kelvin. Indique parcelas de campo (PLOTS) antes de confiar en sus temperaturas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Against its mean, a typical place is uncertain by {sigma:.1f} K.</source>
      <translation>Respecto a su media, un lugar típico tiene una incertidumbre de {sigma:.1f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Nothing has checked it for a false slope from one side to the other, which can also be several kelvin.</source>
      <translation>Nada ha comprobado si tiene una pendiente falsa de un lado al otro, que también puede ser de varios kelvin.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Map of the flight</source>
      <translation>Mapa del vuelo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The uncertainty against the map's mean (one sigma):</source>
      <translation>La incertidumbre respecto a la media del mapa (una sigma):</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>No step gave a warning.</source>
      <translation>Ningún paso dio un aviso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The same plots have levelled the map, so these bounds and errors are too small. The error at the top of this report allows for both steps.</source>
      <translation>Las mismas parcelas han nivelado el mapa, por lo que estos límites y errores son demasiado pequeños. El error al principio de este informe tiene en cuenta ambos pasos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Flight path</source>
      <translation>Trayectoria de vuelo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>First frame</source>
      <translation>Primer fotograma</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Camera</source>
      <translation>Cámara</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Time on the camera's clock</source>
      <translation>Hora según el reloj de la cámara</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>for each pixel</source>
      <translation>para cada píxel</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Air and emissivity</source>
      <translation>Aire y emisividad</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames have no GPS position. Give them one from a GPX track, with "Select frames".</source>
      <translation>Los fotogramas no tienen posición GPS. Asígnesela a partir de un track GPX con «Seleccionar fotogramas».</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The index has only one frame with a position, and 2 to {limit} that overlap are needed. Check its filter.</source>
      <translation>El índice solo tiene un fotograma con posición, y se necesitan de 2 a {limit} que se solapen. Revise su filtro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The index has {count} frames with a position, and 2 to {limit} that overlap are needed. Check its filter, or thin it with "Select frames".</source>
      <translation>El índice tiene {count} fotogramas con posición, y se necesitan de 2 a {limit} que se solapen. Compruebe su filtro o redúzcalo con «Seleccionar fotogramas».</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames come from several cameras. Filter the index, and run each by itself.</source>
      <translation>Los fotogramas proceden de varias cámaras. Filtre el índice y procese cada una por separado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>Several frames are called {name}. Rename them, and import them again.</source>
      <translation>Varios fotogramas se llaman {name}. Cámbieles el nombre y vuelva a importarlos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>One frame has no GPS position and is left out: {names}.</source>
      <translation>Un fotograma no tiene posición GPS y se omite: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{count} frames have no GPS position and are left out: {names}.</source>
      <translation>{count} fotogramas no tienen posición GPS y se omiten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames have no adjusted poses. Use the index that "Orient frames" writes.</source>
      <translation>Los fotogramas no tienen orientación externa ajustada. Use el índice que escribe «Orientar fotogramas».</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames come from several adjustments. Orient them together, or run each alone.</source>
      <translation>Los fotogramas proceden de varios ajustes. Oriéntelos juntos o procese cada ajuste por separado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>One frame was not placed and is left out: {names}.</source>
      <translation>Un fotograma no se situó y se omite: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{count} frames were not placed and are left out: {names}.</source>
      <translation>{count} fotogramas no se situaron y se omiten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{name} has another size than the index says. Import the frames again.</source>
      <translation>{name} tiene un tamaño distinto del que indica el índice. Vuelva a importar los fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_drift.py" />
      <source>The frames overlap too little to show their drift. It is not removed.</source>
      <translation>Los fotogramas se solapan demasiado poco para mostrar su deriva. No se elimina.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_layout.py" />
      <source>{name} does not say what it holds. Import the frames again.</source>
      <translation>{name} no indica qué contiene. Vuelva a importar los fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_layout.py" />
      <source>{name} differs from {first} in its unit, band or correction. Import all frames with the same settings.</source>
      <translation>{name} difiere de {first} en la unidad, la banda o la corrección. Importe todos los fotogramas con los mismos ajustes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/hot_spots.py" />
      <source>{time} has {count} hot spots, and only the {limit} largest are kept. Raise the threshold or the smallest area.</source>
      <translation>{time} tiene {count} puntos calientes, y solo se conservan los {limit} mayores. Aumente el umbral o el área mínima.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The control's CRS is not true to scale here, so {crs} is used.</source>
      <translation>El SRC de los puntos de control no conserva aquí la escala, así que se usa {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Check points are taken from the control file. Give it (CONTROL).</source>
      <translation>Los puntos de verificación se toman del archivo de control. Indíquelo (CONTROL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The control file has no point {name}. Choose among: {names}.</source>
      <translation>El archivo de control no tiene el punto {name}. Elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Height above the ground</source>
      <translation>Altura sobre el suelo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>the focal length or field of view</source>
      <translation>la distancia focal o el campo de visión</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>the frames' tags</source>
      <translation>las etiquetas de los fotogramas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Unless the take-off lay that much higher or lower than the site, check FOCAL_LENGTH, which is in pixels, and FIELD_OF_VIEW.</source>
      <translation>Salvo que el despegue estuviera tanto más alto o más bajo que la zona, compruebe FOCAL_LENGTH, que va en píxeles, y FIELD_OF_VIEW.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The focal length is not recorded, and a nadir flight cannot show it. Heights and the fit to a DEM will be wrong unless you give it (FOCAL_LENGTH).</source>
      <translation>La distancia focal no está registrada, y un vuelo nadiral no permite determinarla. Las alturas y el ajuste a un MDE serán erróneos si no la indica (FOCAL_LENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Frames placed</source>
      <translation>Fotogramas situados</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Frames not placed</source>
      <translation>Fotogramas no situados</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Reprojection error, RMS (px)</source>
      <translation>Error de reproyección, RMS (px)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Observations rejected (%)</source>
      <translation>Observaciones rechazadas (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>GPS positions, RMS after any shift (m)</source>
      <translation>Posiciones GPS, RMS tras el posible desplazamiento (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control points, horizontal RMS (m)</source>
      <translation>Puntos de control, RMS horizontal (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control points, vertical RMS (m)</source>
      <translation>Puntos de control, RMS vertical (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Check points, horizontal RMS (m)</source>
      <translation>Puntos de verificación, RMS horizontal (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Check points, vertical RMS (m)</source>
      <translation>Puntos de verificación, RMS vertical (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>How far off the map may lie without control or RTK (m)</source>
      <translation>Posible desplazamiento del mapa sin puntos de control ni RTK (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Without control points or RTK, the map may lie about {offset:.0f} m off, and its heights tens of metres.</source>
      <translation>Sin puntos de control ni RTK, el mapa puede estar desplazado unos {offset:.0f} m, y sus alturas decenas de metros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>One frame could not be placed: {names}.</source>
      <translation>No se ha podido situar un fotograma: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>{count} frames could not be placed: {names}.</source>
      <translation>No se han podido situar {count} fotogramas: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Many tie points do not fit, so the block may be bent. Check the focal length, and leave out blurred or strongly tilted frames.</source>
      <translation>Muchos puntos de enlace no encajan, así que el bloque puede estar deformado. Compruebe la distancia focal y descarte los fotogramas borrosos o muy inclinados.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The frames lie far from their GPS positions. Check the control points, and the timing of any GPX track.</source>
      <translation>Los fotogramas quedan lejos de sus posiciones GPS. Compruebe los puntos de control y la sincronización del track GPX, si lo hay.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>These points fit badly, worst first: {names}. Check their coordinates and marks; a wrong control point bends the block.</source>
      <translation>Estos puntos encajan mal, empezando por el peor: {names}. Compruebe sus coordenadas y sus marcas; un punto de control erróneo deforma el bloque.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>These points have no mark in a placed frame: {names}.</source>
      <translation>Estos puntos no tienen marca en ningún fotograma situado: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>With fewer than three control points, the block's scale, heading or tilt still comes from the GPS. Add control points near its corners.</source>
      <translation>Con menos de tres puntos de control, la escala, el rumbo o la inclinación del bloque siguen procediendo del GPS. Añada puntos de control cerca de sus esquinas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>It rests on the frames' RTK positions.</source>
      <translation>Se basa en las posiciones RTK de los fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The block is in {crs}.</source>
      <translation>El bloque está en {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The block is in {crs}. Control points used: {count}. The GPS is off by {east:.2f} m east, {north:.2f} m north and {up:.2f} m up.</source>
      <translation>El bloque está en {crs}. Puntos de control usados: {count}. El GPS se desvía {east:.2f} m al este, {north:.2f} m al norte y {up:.2f} m hacia arriba.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Orientation of the frames</source>
      <translation>Orientación de los fotogramas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Observations that miss by more than {limit:g} px are rejected.</source>
      <translation>Se rechazan las observaciones que se desvían más de {limit:g} px.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control and check points</source>
      <translation>Puntos de control y de verificación</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Where the frames put each point, minus its surveyed place. Check points take no part in the adjustment. A height needs marks in two frames.</source>
      <translation>La posición que los fotogramas dan a cada punto, menos la medida en campo. Los puntos de verificación no intervienen en el ajuste. Una altura necesita marcas en dos fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Role</source>
      <translation>Función</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Marks</source>
      <translation>Marcas</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Up (m)</source>
      <translation>Altura (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>control</source>
      <translation>control</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>check</source>
      <translation>verificación</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Lens</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Term</source>
      <translation>Término</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Nominal</source>
      <translation>Nominal</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Adjusted</source>
      <translation>Ajustado</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>{count} frames give {columns} × {rows} pixels of {size:g} m, in {crs}.</source>
      <translation>{count} fotogramas dan {columns} × {rows} píxeles de {size:g} m, en {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The mosaic is empty. Check that the frames hold data, and the resolution.</source>
      <translation>El mosaico está vacío. Compruebe la resolución y que los fotogramas contienen datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The frames are blended as they are, with their drift.</source>
      <translation>Los fotogramas se mezclan tal como son, con su deriva.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The uncertainty comes from the correction of drift, so it is left empty.</source>
      <translation>La incertidumbre procede de la corrección de la deriva, por lo que queda vacía.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>At {size:g} m the mosaic would have {columns} × {rows} pixels. Choose a coarser resolution: the frames' own is {pixel:.2g} m.</source>
      <translation>A {size:g} m, el mosaico tendría {columns} × {rows} píxeles. Elija una resolución más gruesa: la de los fotogramas es de {pixel:.2g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>Frames kept: {kept} of {count}. Strips: {strips}.</source>
      <translation>Fotogramas conservados: {kept} de {count}. Pasadas: {strips}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>No frame has a GPS position. Give the flight's GPX track.</source>
      <translation>Ningún fotograma tiene posición GPS. Indique el track GPX del vuelo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>One frame has no position, and is left out.</source>
      <translation>Un fotograma no tiene posición y se omite.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>{count} frames have no position, and are left out.</source>
      <translation>{count} fotogramas no tienen posición y se omiten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The frames lie on no straight, level strip. Check them on the map, and any timing. For a flight without strips, leave this step out.</source>
      <translation>Los fotogramas no forman ninguna pasada recta y nivelada. Revíselos en el mapa, y también la sincronización, si la hay. En un vuelo sin pasadas, omita este paso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>One frame of take-off, landing or a turn is left out.</source>
      <translation>Se omite un fotograma del despegue, el aterrizaje o un giro.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>{count} frames of take-off, landing and turns are left out.</source>
      <translation>Se omiten {count} fotogramas del despegue, el aterrizaje y los giros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>Strip {strip}: {kept} of {count} frames, overlapping by {least:.0f} % or more.</source>
      <translation>Pasada {strip}: {kept} de {count} fotogramas, con un solape del {least:.0f} % o más.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>That may be too little. Fly slower or higher.</source>
      <translation>Puede ser insuficiente. Vuele más despacio o más alto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The focal length is unknown. Give the field of view (FIELD_OF_VIEW).</source>
      <translation>Se desconoce la distancia focal. Indique el campo de visión (FIELD_OF_VIEW).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The height above the ground is unknown. Give it (HEIGHT).</source>
      <translation>Se desconoce la altura sobre el terreno. Indíquela (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The DEM does not cover {share:.1f} % of the mosaic. There, the surface comes from the tie points.</source>
      <translation>El MDE no cubre el {share:.1f} % del mosaico. Allí, la superficie se obtiene de los puntos de enlace.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>{name} does not cover the flight. Check its CRS and its no-data, or leave the DEM out.</source>
      <translation>{name} no cubre el vuelo. Compruebe su SRC y su valor sin datos, o prescinda del MDE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The heights of the DEM and of the frames differ by {offset:.1f} m and a tilt of {tilt:.1f}°: another datum, GPS heights without control, or a canopy. The DEM is moved to fit the frames.</source>
      <translation>Las alturas del MDE y de los fotogramas difieren en {offset:.1f} m y en una inclinación de {tilt:.1f}°: otro datum, alturas GPS sin puntos de control o un dosel vegetal. El MDE se desplaza para ajustarse a los fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>Four in five tie points lie within {misfit:.2f} m of the DEM.</source>
      <translation>Cuatro de cada cinco puntos de enlace están a {misfit:.2f} m o menos del MDE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The mosaic will be blurred. Check the DEM's unit, or leave the DEM out.</source>
      <translation>El mosaico saldrá borroso. Compruebe la unidad del MDE o prescinda de él.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>No tie points were found: the frames do not overlap, show no thermal contrast, or show nothing but a repeating pattern. Use frames that overlap by 60 % or more, and check their GPS positions.</source>
      <translation>No se han encontrado puntos de enlace: los fotogramas no se solapan, no muestran contraste térmico o solo muestran un patrón repetido. Use fotogramas con un solape del 60 % o más y compruebe sus posiciones GPS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>{matched} of {pairs} pairs of frames match. {points} tie points are kept, each in {length:.1f} frames on average.</source>
      <translation>Se han enlazado {matched} de {pairs} pares de fotogramas. Se conservan {points} puntos de enlace, cada uno en {length:.1f} fotogramas de media.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>The block falls into {pieces} pieces that are not connected, and only the largest is oriented. Frames outside it ({count}): {names}. Add frames that overlap across the gap, or filter the index and run each piece by itself.</source>
      <translation>El bloque se divide en {pieces} partes inconexas, y solo se orienta la mayor. Fotogramas fuera de ella ({count}): {names}. Añada fotogramas que se solapen sobre el hueco, o filtre el índice y procese cada parte por separado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>By their positions, no two frames overlap, or all lie in one place. Use frames that overlap by 60 to 95 %, and check the index on the map.</source>
      <translation>Según sus posiciones, ningún par de fotogramas se solapa, o todos están en el mismo lugar. Use fotogramas con un solape del 60 al 95 % y compruebe el índice en el mapa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>Every frame has its own position, so the track is not used.</source>
      <translation>Todos los fotogramas tienen su propia posición, así que el track no se usa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>No frame lies within the track. The frames begin at {frames}, and the track runs from {first} to {last} (UTC). Correct the clock offset or the start.</source>
      <translation>Ningún fotograma queda dentro del track. Los fotogramas comienzan en {frames}, y el track va de {first} a {last} (UTC). Corrija el desfase del reloj o el inicio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>One frame got its position from the track.</source>
      <translation>Un fotograma obtuvo su posición de la traza.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>{count} frames got their position from the track.</source>
      <translation>{count} fotogramas han tomado su posición del track.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>The frames have no times. Give the frame rate and the start.</source>
      <translation>Los fotogramas no tienen hora. Indique la frecuencia de fotogramas y el inicio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/pixel_sample.py" />
      <source>The points or polygons of {name} cover no pixel with data. Check where they lie, and their coordinate system.</source>
      <translation>Los puntos o polígonos de {name} no cubren ningún píxel con datos. Compruebe su posición y su sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>The provider's constants K1 and K2 give the brightness temperature.</source>
      <translation>Las constantes K1 y K2 del proveedor dan la temperatura de brillo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>One value has no positive radiance and is no-data.</source>
      <translation>Un valor no tiene radiancia positiva y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>{count} values have no positive radiance and are no-data.</source>
      <translation>{count} valores no tienen radiancia positiva y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The position is from the JPEG of the same name.</source>
      <translation>La posición procede del JPEG del mismo nombre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames whose tags name another band are skipped: {bands}.</source>
      <translation>Se omiten los fotogramas cuyas etiquetas indican otra banda: {bands}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Maps that TIRkit made are no frames, and are passed over: {names}.</source>
      <translation>Los mapas creados por TIRkit no son fotogramas y se omiten: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Subfolders are not read, but these hold thermal frames: {names}. If they belong to this flight, put all its frames into one folder.</source>
      <translation>No se leen las subcarpetas, pero estas contienen fotogramas térmicos: {names}. Si son de este vuelo, ponga todos sus fotogramas en una sola carpeta.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The limit of {limit} frames is reached in {name}, and the rest is left out. Import it in parts.</source>
      <translation>En {name} se alcanza el límite de {limit} fotogramas, y se omite el resto. Impórtelo por partes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames of {name} that are left out: {numbers}.</source>
      <translation>Fotogramas de {name} que se omiten: {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Ordinary videos and pictures are not read: {names}. For temperatures, export radiometric JPEG, TIFF, SEQ or CSV.</source>
      <translation>No se leen los vídeos ni las imágenes corrientes: {names}. Para obtener temperaturas, exporte JPEG radiométrico, TIFF, SEQ o CSV.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Spreadsheets are not read: {names}. Save a matrix as CSV.</source>
      <translation>No se leen las hojas de cálculo: {names}. Guarde la matriz como CSV.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No thermal image was found in: {names}.</source>
      <translation>No se encontró ninguna imagen térmica en: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} has no pixel with a temperature. Check it, and any settings.</source>
      <translation>{name} no tiene ningún píxel con temperatura. Compruebe el archivo y los ajustes, si los hay.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} would overwrite the result of {other}. Rename one of them.</source>
      <translation>{name} sobrescribiría el resultado de {other}. Cambie el nombre de uno de ellos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames imported: {frames}. Photos and frames of other bands skipped: {skipped}. Files refused: {refused}.</source>
      <translation>Fotogramas importados: {frames}. Fotos y fotogramas de otras bandas omitidos: {skipped}. Archivos rechazados: {refused}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No file holds temperatures. Pick a folder of a thermal camera's own files, or of temperatures exported as TIFF or CSV.</source>
      <translation>Ningún archivo contiene temperaturas. Elija una carpeta con los archivos originales de una cámara térmica, o con temperaturas exportadas como TIFF o CSV.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No time is stored. "Select frames" can take it from the frame rate.</source>
      <translation>No hay hora guardada. «Seleccionar fotogramas» puede obtenerla de la frecuencia de fotogramas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Some pixels are outside the camera's range, and are no-data.</source>
      <translation>Algunos píxeles están fuera del rango de la cámara y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No GPS position. "Select frames" can take it from a GPX track.</source>
      <translation>Sin posición GPS. «Seleccionar fotogramas» puede tomarla de un track GPX.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The focal length is unknown. For a mosaic, give the field of view.</source>
      <translation>Se desconoce la distancia focal. Para un mosaico, indique el campo de visión.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The camera's band is unknown.</source>
      <translation>Se desconoce la banda de la cámara.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} and {count} more: {note}</source>
      <translation>{name} y {count} más: {note}</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>At-sensor brightness temperature.</source>
      <translation>Temperatura de brillo en el sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Already corrected.</source>
      <translation>Corrección ya aplicada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Brightness temperature as near as DJI's format allows: emissivity 1 at {distance:.0f} m. Check it against readings on the ground.</source>
      <translation>Temperatura de brillo en la medida en que lo permite el formato de DJI: emisividad 1 a {distance:.0f} m. Verifíquela con lecturas de campo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Corrected for emissivity {emissivity:.2f}, a reflected temperature of {reflected:.0f} °C, a distance of {distance:.0f} m and {humidity:.0f} % humidity.</source>
      <translation>Corregido para una emisividad de {emissivity:.2f}, una temperatura reflejada de {reflected:.0f} °C, una distancia de {distance:.0f} m y un {humidity:.0f} % de humedad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The emissivity is 1, which no real surface has. Give your own.</source>
      <translation>La emisividad es 1, que no tiene ninguna superficie real. Indique su propio valor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The distance is far less than the flying height. Give your own.</source>
      <translation>La distancia es mucho menor que la altura de vuelo. Indique su propio valor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>dead</source>
      <translation>muerto</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>blinking</source>
      <translation>intermitente</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>stripe</source>
      <translation>bandeado</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>Of {total} pixels, {dead} had dead values, {blinking} blinked and {striped} lay in stripes.</source>
      <translation>De {total} píxeles, {dead} tenían valores muertos, {blinking} eran intermitentes y {striped} tenían bandeado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>So many pixels blink that some may be real. Check the mask.</source>
      <translation>Hay tantos píxeles intermitentes que algunos pueden ser reales. Compruebe la máscara.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>{name} has over {limit} bands times columns. Repair the flight lines before they are joined.</source>
      <translation>En {name}, el producto de bandas por columnas supera {limit}. Repare las pasadas antes de unirlas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>The cube has too few rows or columns to show stripes.</source>
      <translation>El cubo tiene muy pocas filas o columnas para mostrar bandeado.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>With so few bands, a blink looks like a small target and is left.</source>
      <translation>Con tan pocas bandas, un píxel intermitente parece un objeto pequeño y se deja como está.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>The polynomials change the radiance by more than half. They must give c0 + c1·L + c2·L² …, with L in W/(m² sr µm).</source>
      <translation>Los polinomios cambian la radiancia en más de la mitad. Deben dar c0 + c1·L + c2·L² …, con L en W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>Too few pixels have data to repair the cube. Crop it to its data.</source>
      <translation>Hay muy pocos píxeles con datos para reparar el cubo. Recórtelo a la zona con datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>unchanged</source>
      <translation>sin cambios</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/sample_scene.py" />
      <source>A flight line has no sky. Leave out FLIGHT_LINE or SKY.</source>
      <translation>Una línea de vuelo no tiene cielo. Omita FLIGHT_LINE o SKY.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/fitted_scene.py" />
      <source>None of the plots (PLOTS) has both a temperature and pixels with data. Check their field (FIELD), where they lie, and their coordinate system.</source>
      <translation>Ninguna de las parcelas (PLOTS) tiene a la vez una temperatura y píxeles con datos. Compruebe su campo (FIELD), su posición y su sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The ranges (RANGE) are typically {metres:.3g} m. Check that they are in metres, and that they cover the scan.</source>
      <translation>Las distancias (RANGE) son típicamente de {metres:.3g} m. Compruebe que están en metros y que cubren el barrido.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The smile table ({found} bands) is not for the cube's bands ({expected}). Give the table that belongs to this sensor.</source>
      <translation>La tabla de smile espectral ({found} bandas) no es para las bandas del cubo ({expected}). Indique la tabla que corresponde a este sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The smile table has {found} columns and the cube has {expected}. For a cropped or rectified cube, also give the view geometry.</source>
      <translation>La tabla de smile espectral tiene {found} columnas y el cubo tiene {expected}. Para un cubo recortado o rectificado, indique también la geometría de observación.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>{name} is not a raster of ranges (RANGE), which has one band: each pixel's distance from the sensor, in metres.</source>
      <translation>{name} no es un ráster de distancias (RANGE), que tiene una sola banda: la distancia de cada píxel al sensor, en metros.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>An atmosphere table holds for one view and one set of bands. With GEOMETRY, RANGE or SMILE, leave it empty and give the conditions.</source>
      <translation>Una tabla de atmósfera vale para una sola vista y un solo conjunto de bandas. Con GEOMETRY, RANGE o SMILE, déjela vacía e indique las condiciones.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>{name} is not a view geometry, whose bands are view angle, height, elevation and detector column. Make one with the View geometry algorithm.</source>
      <translation>{name} no es una geometría de observación, cuyas bandas son ángulo de observación, altura, elevación y columna del detector. Cree una con el algoritmo «Geometría de observación».</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>A horizontal view has no view geometry. Leave one of them empty.</source>
      <translation>Una vista horizontal no tiene geometría de observación. Deje vacía una de las dos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>The view geometry is missing or out of range at one pixel. Check that it was made for this cube and this smile table.</source>
      <translation>La geometría de visión falta o está fuera de rango en un píxel. Compruebe que se hizo para este cubo y esta tabla de smile.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>The view geometry is missing or out of range at {count} pixels. Check that it was made for this cube and this smile table.</source>
      <translation>La geometría de observación falta o está fuera de rango en {count} píxeles. Compruebe que se creó para este cubo y esta tabla de smile espectral.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>One atmosphere covers the scene.</source>
      <translation>Una atmósfera cubre la escena.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>{count} atmospheres cover the scene, {step:.0%} apart in the path's length.</source>
      <translation>{count} atmósferas cubren la escena, separadas un {step:.0%} en la longitud del trayecto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>Spectra stay on each detector column's own wavelengths. The outputs list the mean wavelengths, which differ from those by up to {shift:.1f} nm.</source>
      <translation>Los espectros permanecen en las longitudes de onda propias de cada columna del detector. Las salidas indican las longitudes de onda medias, que difieren de aquellas hasta {shift:.1f} nm.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixels.py" />
      <source>No pixel has data in every band. Mark the empty bands as bad, or repair the cube.</source>
      <translation>Ningún píxel tiene datos en todas las bandas. Marque las bandas vacías como defectuosas o repare el cubo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>The cube is rectified or joined, so stripes and smile are not looked for. Single faulty values are still mended.</source>
      <translation>El cubo está rectificado o unido, así que no se buscan bandeado ni smile. Los valores defectuosos sueltos sí se reparan.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>The detectors lie along the {direction}. Dead elements, which are filled in from the pixel's other bands: {dead}. Detectors whose stripes are taken out: {striped}, with offsets of {size:.3f} W/(m² sr µm) RMS.</source>
      <translation>Los detectores están a lo largo de las {direction}. Elementos muertos, que se rellenan con las demás bandas del píxel: {dead}. Detectores cuyo bandeado se elimina: {striped}, con desfases de {size:.3f} W/(m² sr µm) RMS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>Banding from line to line is taken out: {size:.3f} W/(m² sr µm) RMS.</source>
      <translation>Se elimina el desfase entre líneas: {size:.3f} W/(m² sr µm) RMS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>The atmosphere is opaque in every band. Check the conditions or the table.</source>
      <translation>La atmósfera es opaca en todas las bandas. Compruebe las condiciones o la tabla.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>One band does not see the ground and becomes no-data.</source>
      <translation>Una banda no ve el suelo y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>{count} bands do not see the ground and become no-data.</source>
      <translation>{count} bandas no ven el terreno y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>The input is already compensated, so only the sky is corrected.</source>
      <translation>La entrada ya está compensada, así que solo se corrige el cielo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>counts that lack their gain</source>
      <translation>cuentas a las que les falta su ganancia</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>The spectra lack {share:.0%} of the lines that this atmosphere must leave. Check that the raster is at-sensor radiance, that the height is in metres (HEIGHT), and the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>A los espectros les falta el {share:.0%} de las líneas que debe dejar esta atmósfera. Compruebe que el ráster sea radiancia en el sensor, que la altura esté en metros (HEIGHT), y el vapor de agua (WATER_VAPOUR) o la tabla (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>The spectra keep lines of the air that this atmosphere does not take out. Check the height (HEIGHT), and the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>Los espectros conservan líneas del aire que esta atmósfera no elimina. Compruebe la altura (HEIGHT) y el vapor de agua (WATER_VAPOUR) o la tabla (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>tirkit:retrieve and tirkit:fitatmosphere find the air from the scene.</source>
      <translation>tirkit:retrieve y tirkit:fitatmosphere obtienen el aire a partir de la escena.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The atmosphere has several sources: {names}. Keep one.</source>
      <translation>La atmósfera tiene varias fuentes: {names}. Conserve una.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The typed atmosphere is used, so these have no effect: {names}.</source>
      <translation>Se usa la atmósfera introducida, así que estos no tienen efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>Each pixel gets the atmosphere that the USGS has computed for the view from orbit ({names}). To use your own instead, give the water vapour or a profile.</source>
      <translation>Cada píxel recibe la atmósfera que el USGS ha calculado para la vista desde la órbita ({names}). Para usar la suya, indique el vapor de agua o un perfil.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The USGS's atmosphere of this Level 2 scene is used, so these have no effect: {names}. To use your own instead, give the water vapour (WATER_VAPOUR) or a profile (PROFILE) too.</source>
      <translation>Se usa la atmósfera del USGS de esta escena de nivel 2, así que estos no tienen efecto: {names}. Para usar la suya, indique también el vapor de agua (WATER_VAPOUR) o un perfil (PROFILE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The USGS's atmosphere of this Level 2 scene cannot be used, and the result can be 10 K off. Put these files into the folder of {name}: {files}.</source>
      <translation>No se puede usar la atmósfera del USGS de esta escena de nivel 2, y el resultado puede desviarse 10 K. Ponga estos archivos en la carpeta de {name}: {files}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The scene's median temperature</source>
      <translation>Temperatura mediana de la escena</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>your atmosphere</source>
      <translation>su atmósfera</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>the USGS's Level 2 atmosphere</source>
      <translation>la atmósfera de nivel 2 del USGS</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>To use the USGS's, give no atmosphere, water vapour or profile.</source>
      <translation>Para usar la del USGS, no indique atmósfera, vapor de agua ni perfil.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>These are taken from the flight of {name}: {values}.</source>
      <translation>Estos valores se toman del vuelo de {name}: {values}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>To use the map's own, leave the height empty.</source>
      <translation>Para usar la del mapa, deje la altura vacía.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>A typed atmosphere needs all three of its numbers. Give {names} too.</source>
      <translation>Una atmósfera introducida necesita sus tres números. Indique también {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>No real air has a transmittance of {tau:g} with a path radiance of {path:g} and a sky radiance of {sky:g}. The path radiance is the upwelling one, the sky radiance the downwelling one, and both are in W/(m² sr µm).</source>
      <translation>Ningún aire real tiene una transmitancia de {tau:g} con una radiancia de trayectoria de {path:g} y una radiancia del cielo de {sky:g}. La radiancia de trayectoria es la ascendente y la del cielo la descendente, ambas en W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>No surface of {name} that has an emissivity lies on the map. Check where it lies, and its coordinate system.</source>
      <translation>Ninguna superficie de {name} con emisividad cae en el mapa. Compruebe su posición y su sistema de coordenadas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Emissivity by surface: {classes}.</source>
      <translation>Emisividad por superficie: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>These classes of {name} have no emissivity, and are treated as gaps: {classes}. Give each a number or a material (EMISSIVITY_TABLE). The materials are: {materials}.</source>
      <translation>Estas clases de {name} no tienen emisividad y se tratan como huecos: {classes}. Dé a cada una un número o un material (EMISSIVITY_TABLE). Los materiales son: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>One pixel has an emissivity below {limit:g} ({names}). It mostly mirrors its surroundings, so its temperature means little. QUALITY marks it.</source>
      <translation>Un píxel tiene una emisividad menor que {limit:g} ({names}). Refleja sobre todo su entorno, así que su temperatura significa poco. QUALITY lo marca.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>{count} pixels have an emissivity below {limit:g} ({names}). They mostly mirror their surroundings, so their temperatures mean little. QUALITY marks them.</source>
      <translation>{count} píxeles tienen una emisividad menor que {limit:g} ({names}). Reflejan sobre todo su entorno, así que sus temperaturas significan poco. QUALITY los marca.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>One pixel has no emissivity and is no-data.</source>
      <translation>Un píxel no tiene emisividad y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>{count} pixels have no emissivity and are no-data.</source>
      <translation>{count} píxeles no tienen emisividad y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Surfaces</source>
      <translation>Superficies</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>The two changes say how far a surface's temperature would move if its emissivity were 0.01 higher, and if what it reflects were 10 K warmer. Two samples of one material often differ by 0.02.</source>
      <translation>Los dos cambios indican cuánto variaría la temperatura de una superficie si su emisividad fuera 0,01 mayor y si lo que refleja estuviera 10 K más caliente. Dos muestras de un material suelen diferir en 0,02.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Change with emissivity, K</source>
      <translation>Cambio con la emisividad, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Change with surroundings, K</source>
      <translation>Cambio con el entorno, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>unreliable</source>
      <translation>poco fiable</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>These are the {count} largest classes. SENSITIVITY lists them all.</source>
      <translation>Estas son las {count} clases mayores. SENSITIVITY las enumera todas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>What was used</source>
      <translation>Lo que se usó</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>Emissivity: {value:g} in both bands.</source>
      <translation>Emisividad: {value:g} en ambas bandas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The emissivity comes from {red} and {near}, as plants, soil, water or snow.</source>
      <translation>La emisividad procede de {red} y {near}, como plantas, suelo, agua o nieve.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The scene was taken at night, so its red and near-infrared bands show nothing.</source>
      <translation>La escena se tomó de noche, así que sus bandas roja e infrarroja cercana no muestran nada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The scene's red and near-infrared bands are not beside it (Landsat's B4 and B5).</source>
      <translation>Las bandas roja e infrarroja cercana de la escena no están junto a ella (B4 y B5 en Landsat).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The raster comes with no red and near-infrared bands.</source>
      <translation>El ráster no viene con bandas roja e infrarroja cercana.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>Land half covered by plants is assumed, with emissivities of {first:.3f} and {second:.3f}. Bare ground then comes out 0.5 K or more too cold, and water 1.5 K too warm unless the provider has marked it. Give the emissivity, or an NDVI raster (NDVI).</source>
      <translation>Se supone terreno medio cubierto de plantas, con emisividades de {first:.3f} y {second:.3f}. El suelo desnudo sale entonces 0,5 K o más demasiado frío, y el agua 1,5 K demasiado caliente salvo que el proveedor la haya marcado. Indique la emisividad o un ráster de NDVI (NDVI).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>One clear band, at {first:.2f} µm, decides the temperature.</source>
      <translation>Una banda despejada, en {first:.2f} µm, decide la temperatura.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>{count} clear bands, from {first:.2f} to {last:.2f} µm, decide the temperature.</source>
      <translation>{count} bandas transparentes, de {first:.2f} a {last:.2f} µm, determinan la temperatura.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>One pixel is cold (below {temperature:.1f} K at {wavelength:.2f} µm) and is raised by {shift:.2f} K.</source>
      <translation>Un píxel es frío (menos de {temperature:.1f} K en {wavelength:.2f} µm) y se eleva {shift:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>{count} pixels are cold (below {temperature:.1f} K at {wavelength:.2f} µm) and are raised by {shift:.2f} K.</source>
      <translation>{count} píxeles son fríos (menos de {temperature:.1f} K a {wavelength:.2f} µm) y se elevan {shift:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>transition</source>
      <translation>transición</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>cold</source>
      <translation>frío</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>Polishing needs at least {least} adjacent bands, at most {spacing} µm apart. Fewer or broader bands have no lines to remove: use them as they are.</source>
      <translation>La depuración necesita al menos {least} bandas contiguas, separadas como máximo {spacing} µm. Con menos bandas o más anchas no hay líneas que eliminar: úselas tal como están.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>One pixel lacks some bands, and is left unpolished.</source>
      <translation>A un píxel le faltan bandas, y queda sin pulir.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>{count} pixels lack some bands, and are left unpolished.</source>
      <translation>A {count} píxeles les faltan algunas bandas, y quedan sin depurar.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Pixels of sky, which are no-data: {count} (QUALITY {flag}).</source>
      <translation>Píxeles de cielo, que quedan sin datos: {count} (QUALITY {flag}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Pixels with a mended value: {count} (QUALITY {flag}).</source>
      <translation>Píxeles con un valor reparado: {count} (QUALITY {flag}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>The atmosphere table has no sky radiance, so the sky is taken as zero. Surfaces then come out too warm, the more so the lower their emissivity.</source>
      <translation>La tabla de atmósfera no tiene radiancia del cielo, así que se supone nula. Las superficies resultan entonces demasiado calientes, tanto más cuanto menor es su emisividad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{method} needs the sky radiance, and the atmosphere table has none. Get it from tirkit:atmosphere, tirkit:panelsky or tirkit:importatmosphere, or use NEM or TES.</source>
      <translation>{method} necesita la radiancia del cielo, y la tabla de atmósfera no la tiene. Obténgala con tirkit:atmosphere, tirkit:panelsky o tirkit:importatmosphere, o use NEM o TES.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Retrieved {count} of {total} pixels with data.</source>
      <translation>Se han estimado {count} de {total} píxeles con datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel could not be retrieved and is no-data.</source>
      <translation>Un píxel no se pudo resolver y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels could not be retrieved and are no-data.</source>
      <translation>{count} píxeles no se han podido estimar y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel is flagged in QUALITY for an impossible emissivity in murky bands only.</source>
      <translation>Un píxel está marcado en QUALITY por una emisividad imposible solo en bandas turbias.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels are flagged in QUALITY for an impossible emissivity in murky bands only. If they are many, check the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>{count} píxeles están marcados en QUALITY por una emisividad imposible solo en bandas opacas. Si son muchos, compruebe el vapor de agua (WATER_VAPOUR) o la tabla (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>The emissivity is out of range over {share:.0%} of the scene. Unless that is metal or cloud, check the atmosphere (HEIGHT, WATER_VAPOUR, ATMOSPHERE) and the unit (RADIANCE_UNIT).</source>
      <translation>La emisividad está fuera de rango en el {share:.0%} de la escena. Salvo que sea metal o nube, compruebe la atmósfera (HEIGHT, WATER_VAPOUR, ATMOSPHERE) y la unidad (RADIANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel is flagged in QUALITY: {reason}.</source>
      <translation>Un píxel está marcado en QUALITY: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels are flagged in QUALITY: {reason}.</source>
      <translation>{count} píxeles están señalados en QUALITY: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected for atmosphere and emissivity. Start from the uncorrected raster, or import the frames with no correction (CORRECTION=0).</source>
      <translation>{name} ya tiene corregidas la atmósfera y la emisividad. Parta del ráster sin corregir o importe los fotogramas sin corrección (CORRECTION=0).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} seems to be a copy of a map that is already corrected, and is now corrected again. Start from the uncorrected raster (INPUT).</source>
      <translation>{name} parece una copia de un mapa ya corregido, y ahora se corrige otra vez. Parta del ráster sin corregir (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>Transmittance {tau:.4f}; path radiance {path:.4f} and sky {sky:.4f} {unit}.</source>
      <translation>Transmitancia {tau:.4f}; radiancia de trayectoria {path:.4f} y cielo {sky:.4f} {unit}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected for the atmosphere, so it is too late for the camera's gain and bias. Leave them at 1 and 0.</source>
      <translation>{name} ya tiene corregida la atmósfera, así que es tarde para aplicar la ganancia y el sesgo de la cámara. Déjelos en 1 y 0.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected by the USGS, so it is written as it is, and the atmosphere and the emissivity have no effect. To correct the scene yourself, pick the file that ends in ST_TRAD (INPUT).</source>
      <translation>{name} ya está corregido por el USGS, así que se escribe tal cual, y la atmósfera y la emisividad no tienen efecto. Para corregir usted la escena, elija el archivo que termina en ST_TRAD (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>No pixel has an emissivity. Check that its raster overlaps the input, and its CRS.</source>
      <translation>Ningún píxel tiene emisividad. Compruebe el SRC de su ráster y que este se solapa con la entrada.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>Every pixel is darker than the air alone. Check the unit and the atmosphere.</source>
      <translation>Todos los píxeles son más oscuros que el aire por sí solo. Compruebe la unidad y la atmósfera.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>No pixel has a sky view. Check that its raster overlaps the input, and its CRS.</source>
      <translation>Ningún píxel tiene visión del cielo. Compruebe que su ráster se solapa con la entrada, y su SRC.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{share:.1%} of the pixels have no sky view, and are taken as open ground.</source>
      <translation>El {share:.1%} de los píxeles no tiene visión del cielo y se toma como terreno abierto.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixel has no atmosphere and is no-data.</source>
      <translation>{count} píxel no tiene atmósfera y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixels have no atmosphere and are no-data.</source>
      <translation>{count} píxeles no tienen atmósfera y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>One pixel is darker than the air alone and is no-data.</source>
      <translation>Un píxel es más oscuro que el aire solo y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixels are darker than the air alone and are no-data.</source>
      <translation>{count} píxeles son más oscuros que el aire por sí solo y quedan sin datos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/sky_view.py" />
      <source>{name} is not georeferenced, so the size of its cells is unknown. Georeference it (SURFACE_MODEL).</source>
      <translation>{name} no está georreferenciado, así que se desconoce el tamaño de sus celdas. Georreferéncielo (SURFACE_MODEL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/sky_view.py" />
      <source>The sky view comes from {name}, in cells of {size:.2f} m and out to {reach:.0f} m.</source>
      <translation>La visión del cielo procede de {name}, en celdas de {size:.2f} m y hasta {reach:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/smoothness.py" />
      <source>{method} needs at least {least} usable bands, at most {spacing} µm apart, and has {count}. For few or broad bands, use TES or NEM.</source>
      <translation>{method} necesita al menos {least} bandas utilizables, separadas como máximo {spacing} µm, y tiene {count}. Con pocas bandas o bandas anchas, use TES o NEM.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/smoothness.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, decide the temperature. The filter spans {width} bands.</source>
      <translation>{count} bandas, de {first:.2f} a {last:.2f} µm, determinan la temperatura. El filtro abarca {width} bandas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>cloud</source>
      <translation>nube</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>edge of a cloud</source>
      <translation>borde de nube</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>shadow of a cloud</source>
      <translation>sombra de nube</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>unlike clear air</source>
      <translation>impropio de aire despejado</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>interpolated by the provider</source>
      <translation>interpolado por el proveedor</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The bands are too wide for a split window. Check their widths.</source>
      <translation>Las bandas son demasiado anchas para una ventana dividida. Compruebe sus anchuras.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>{sensor} is no satellite, but its view is taken to pass through the whole atmosphere. For an aircraft, use the recommended retrieval (retrieve).</source>
      <translation>{sensor} no es un satélite, pero se supone que su vista atraviesa toda la atmósfera. Para una aeronave, use el método recomendado (retrieve).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clear air holds {water:g} cm of water vapour. 10 mm is 1 (WATER_VAPOUR).</source>
      <translation>Ningún aire despejado contiene {water:g} cm de vapor de agua. 10 mm son 1 (WATER_VAPOUR).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The view is too slanted for a split window. Check VIEW_ANGLE.</source>
      <translation>La vista es demasiado oblicua para una ventana dividida. Compruebe VIEW_ANGLE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>Each pixel's view angle comes from {name}.</source>
      <translation>El ángulo de observación de cada píxel procede de {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The view angles are not beside the scene, so any of {sensor}'s is allowed for. For a small area, you can give its own (VIEW_ANGLE).</source>
      <translation>Los ángulos de observación no están junto a la escena, así que se admite cualquiera de {sensor}. Para una zona pequeña, puede indicar el suyo (VIEW_ANGLE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clouds are marked. If there are any, give a mask (MASK).</source>
      <translation>No hay nubes marcadas. Si las hay, indique una máscara (MASK).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The scene has no flags for them, so these have no effect: {names}.</source>
      <translation>La escena no tiene marcas para ello, así que estos no tienen efecto: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clear pixel is left. Check the mask, or pick a scene with less cloud.</source>
      <translation>No queda ningún píxel despejado. Compruebe la máscara o elija una escena con menos nubes.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>Cloud, which is left out, covers {cloud:.0%}. Its edges cover {cloud_edge:.0%} and its shadows {shadow:.0%}.</source>
      <translation>Las nubes, que se excluyen, cubren el {cloud:.0%}. Sus bordes cubren el {cloud_edge:.0%} y sus sombras el {shadow:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The red and near-infrared bands have no data for {share:.0%} of the pixels, where land half covered by plants is assumed.</source>
      <translation>Las bandas roja e infrarroja cercana no tienen datos en el {share:.0%} de los píxeles, donde se supone terreno medio cubierto de plantas.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>{share:.0%} of the pixels are mostly bare, and are taken for soil. Rock, roofs and roads among them come out too cold, by more than their uncertainty says, unless you give their emissivity.</source>
      <translation>El {share:.0%} de los píxeles está casi sin vegetación y se toma por suelo. La roca, los tejados y las carreteras que haya entre ellos salen demasiado fríos, más de lo que indica su incertidumbre, salvo que indique su emisividad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>In {share:.0%} of the pixels, the two bands differ as no clear air would make them, and QUALITY marks them. That is cloud, dust or fire, unless the bands, their unit or the water vapour are wrong.</source>
      <translation>En el {share:.0%} de los píxeles, las dos bandas difieren como no lo harían con aire despejado, y QUALITY los marca. Son nubes, polvo o fuego, salvo que las bandas, su unidad o el vapor de agua sean erróneos.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/surfaces.py" />
      <source>The sky is replaced by the reflected temperature of {value:.1f} °C.</source>
      <translation>El cielo se sustituye por la temperatura reflejada de {value:.1f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/surfaces.py" />
      <source>What hides the sky is taken to radiate at {value:.1f} °C.</source>
      <translation>Se supone que lo que oculta el cielo radia a {value:.1f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>TES needs at least {least} usable bands, and has {count}. Use NEM or the single-band correction.</source>
      <translation>TES necesita al menos {least} bandas utilizables, y tiene {count}. Use NEM o la corrección monobanda.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>The TES curves are made for bands from 8 to 12 µm. These cover only part of that.</source>
      <translation>Las curvas de TES están hechas para bandas de 8 a 12 µm. Estas solo cubren una parte de ese intervalo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, give the contrast. Curve: {curve}.</source>
      <translation>{count} bandas, de {first:.2f} a {last:.2f} µm, dan el contraste. Curva: {curve}.</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>vegetation or water</source>
      <translation>vegetación o agua</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>silica</source>
      <translation>sílice</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>feldspar</source>
      <translation>feldespato</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>clay and mica</source>
      <translation>arcilla y mica</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>mafic</source>
      <translation>máfico</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>carbonate</source>
      <translation>carbonato</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>sulphate</source>
      <translation>sulfato</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>urban</source>
      <translation>urbano</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>oxide</source>
      <translation>óxido</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>zeolite</source>
      <translation>zeolita</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>other silicate</source>
      <translation>otro silicato</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>phosphate</source>
      <translation>fosfato</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>other</source>
      <translation>otro</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>The library has no material "{name}".</source>
      <translation>La biblioteca no tiene el material «{name}».</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>Did you mean {meant}?</source>
      <translation>¿Quiso decir {meant}?</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>Separate names with commas, and choose from: {names}.</source>
      <translation>Separe los nombres con comas y elija entre: {names}.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/features.py" />
      <source>OpenCV is not installed. TIRkit finds tie points without it.</source>
      <translation>OpenCV no está instalado. TIRkit encuentra los puntos de enlace sin él.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>No two frames are joined by enough tie points that fit. Use the tie points made from this index, and frames that overlap by 60 % or more.</source>
      <translation>Ningún par de fotogramas está unido por suficientes puntos de enlace que encajen. Use los puntos de enlace generados con este índice y fotogramas con un solape del 60 % o más.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>The frames' positions lie within {spread:.1f} m, which gives the block no scale. Use frames from a moving camera, and check their GPS positions.</source>
      <translation>Las posiciones de los fotogramas solo abarcan {spread:.1f} m, lo que no da escala al bloque. Use fotogramas de una cámara en movimiento y compruebe sus posiciones GPS.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>The control points lie {distance:.0f} m from where the frames see them. Check the CRS in the file's first line, and that easting comes before northing.</source>
      <translation>Los puntos de control están a {distance:.0f} m de donde los ven los fotogramas. Compruebe el SRC de la primera línea del archivo y que la coordenada este precede a la norte.</translation>
    </message>
    <message>
      <location filename="../core/radiometry/bands.py" />
      <source>Each band needs a centre, and a width above zero and below its centre. Check the band widths and their unit.</source>
      <translation>Cada banda necesita un centro y una anchura mayor que cero y menor que su centro. Compruebe las anchuras de banda y su unidad.</translation>
    </message>
    <message>
      <location filename="../core/radiometry/planck.py" />
      <source>The radiance has {found} bands where {expected} are needed. Put the bands first.</source>
      <translation>La radiancia tiene {found} bandas y se necesitan {expected}. Ponga las bandas primero.</translation>
    </message>
    <message>
      <location filename="../core/separation/nem.py" />
      <source>No usable band lies in the chosen wavelength range. The usable bands span {first:.2f}-{last:.2f} µm: give a range within that, in µm.</source>
      <translation>No hay ninguna banda utilizable en el intervalo de longitudes de onda elegido. Las bandas utilizables abarcan {first:.2f}-{last:.2f} µm: indique un intervalo dentro de ese, en µm.</translation>
    </message>
    <message>
      <location filename="../core/sources.py" />
      <source>{quantity}: two sources disagree. Used: {used} ({used_source}). Not used: {other} ({other_source}). {remedy}</source>
      <translation>{quantity}: dos fuentes discrepan. Se usa: {used} ({used_source}). No se usa: {other} ({other_source}). {remedy}</translation>
    </message>
    <message>
      <location filename="../gui/applicable.py" />
      <source>Choose a layer of ground plots, or press New to make one.</source>
      <translation>Elija una capa de parcelas, o pulse «Nueva» para crear una.</translation>
    </message>
    <message>
      <location filename="../gui/applicable.py" />
      <source>Choose the layer of plots, roofs or trees under Zones.</source>
      <translation>Elija en «Zonas» la capa de parcelas, tejados o árboles.</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>TIRkit panel</source>
      <translation>Panel de TIRkit</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>Open a model in the designer</source>
      <translation>Abrir un modelo en el diseñador</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>This QGIS lets no plugin open the designer. Choose Processing › Model Designer, and open this copy there: {path}</source>
      <translation>Este QGIS no permite que un complemento abra el diseñador. Elija Procesos › Diseñador de modelos y abra allí esta copia: {path}</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>Install {name} ({licence})</source>
      <translation>Instalar {name} ({licence})</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>These DJI frames need {name} {version}, free software by another author under the {licence} licence. The button downloads it from PyPI (0.3 MB) into your QGIS profile, and changes nothing else.</source>
      <translation>Estos fotogramas de DJI necesitan {name} {version}, software libre de otro autor con licencia {licence}. El botón lo descarga de PyPI (0,3 MB) a su perfil de QGIS y no cambia nada más.</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>Downloading {name}…</source>
      <translation>Descargando {name}…</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>{name} could not be downloaded ({reason}). Nothing was changed. Check the network connection and the proxy in QGIS's options, and try again.</source>
      <translation>No se ha podido descargar {name} ({reason}). No se ha cambiado nada. Compruebe la conexión de red y el proxy en las opciones de QGIS, y vuelva a intentarlo.</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>DJI frames can now be read.</source>
      <translation>Ya se pueden leer los fotogramas de DJI.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>These plots calibrated the map, so they cannot check it. Use other plots.</source>
      <translation>Estas parcelas calibraron el mapa, así que no pueden comprobarlo. Use otras parcelas.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The command is on the clipboard.</source>
      <translation>El comando está en el portapapeles.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The command is on the clipboard. It reads the file, without the CRS or no-data values that are set on the layer.</source>
      <translation>El comando está en el portapapeles. Lee el archivo, sin el SRC ni los valores sin datos definidos en la capa.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Check plots</source>
      <translation>Parcelas de verificación</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Click each plot on the map and type its temperature. Then press Run.</source>
      <translation>Haga clic en cada parcela del mapa y escriba su temperatura. Después pulse «Ejecutar».</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>No result of TIRkit's is temporary.</source>
      <translation>Ningún resultado de TIRkit es temporal.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Save results in</source>
      <translation>Guardar en</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>{count} layer is saved in {folder}.</source>
      <translation>Se guardó {count} capa en {folder}.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>{count} layers are saved in {folder}.</source>
      <translation>Se guardaron {count} capas en {folder}.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The scene does not show the water vapour, so it is left as it was.</source>
      <translation>La escena no muestra el vapor de agua, así que se deja como estaba.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>This is brightness temperature. For emissivity, run "{step}" on it.</source>
      <translation>Esto es temperatura de brillo. Para la emisividad, ejecute «{step}» sobre ella.</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Open the last run's report</source>
      <translation>Abrir el informe de la última ejecución</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Save results</source>
      <translation>Guardar resultados</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Save the temporary results in a folder, with their metadata and styles</source>
      <translation>Guardar los resultados temporales en una carpeta, con sus metadatos y estilos</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Copy command</source>
      <translation>Copiar comando</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Copy this run as a qgis_process command</source>
      <translation>Copiar esta ejecución como comando de qgis_process</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Open the manual</source>
      <translation>Abrir el manual</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Next: {step}</source>
      <translation>Siguiente: {step}</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>A radiance cube, an emissivity cube, or a thermal mosaic</source>
      <translation>Un cubo de radiancia, un cubo de emisividad o un mosaico térmico</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Clear it to go back to the layers of the map</source>
      <translation>Vacíelo para volver a las capas del mapa</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Start from a camera's own files</source>
      <translation>Empezar con los archivos de una cámara</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>A folder of frames, or of a satellite scene…</source>
      <translation>Una carpeta de fotogramas o de una escena de satélite…</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>One image, temperature matrix or archive…</source>
      <translation>Una imagen, matriz de temperaturas o archivo comprimido…</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Sample</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Load a simulated scene to try things on</source>
      <translation>Cargar una escena simulada para hacer pruebas</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Looking down</source>
      <translation>Hacia abajo</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>From a raster</source>
      <translation>De un ráster</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>View</source>
      <translation>Vista</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Flight height</source>
      <translation>Altura de vuelo</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Ranges</source>
      <translation>Distancias</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Or an IGM or GLT</source>
      <translation>O un IGM o GLT</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Field of view</source>
      <translation>Campo de visión</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>From the scene</source>
      <translation>De la escena</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Set the water vapour to what the cube's spectra show</source>
      <translation>Fijar el vapor de agua en el valor que muestran los espectros del cubo</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Water vapour</source>
      <translation>Vapor de agua</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>off</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Cold pixels</source>
      <translation>Píxeles fríos</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Air temperature</source>
      <translation>Temp. del aire</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Humidity</source>
      <translation>Humedad</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Ground elevation</source>
      <translation>Elev. del terreno</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>optional</source>
      <translation>opcional</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>New</source>
      <translation>Nueva</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Make a layer of ground plots, and start adding points to it</source>
      <translation>Crear una capa de parcelas y empezar a añadirle puntos</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Radiometer, emissivity 1</source>
      <translation>Radiómetro, emisividad 1</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>True surface temperature</source>
      <translation>Temperatura real de la superficie</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Margin</source>
      <translation>Margen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Sensor and unit</source>
      <translation>Sensor y unidad</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Wavelength</source>
      <translation>Long. de onda</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Unit</source>
      <translation>Unidad</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Camera bias</source>
      <translation>Sesgo cámara</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Off nadir</source>
      <translation>Áng. al nadir</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Surface classes</source>
      <translation>Clases de superficie</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Geoid height</source>
      <translation>Altura del geoide</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>On the left</source>
      <translation>A la izquierda</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>On the right</source>
      <translation>A la derecha</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>First column</source>
      <translation>Primera columna</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>temporary</source>
      <translation>temporal</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>not set</source>
      <translation>sin definir</translation>
    </message>
    <message>
      <location filename="../gui/plots_layer.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../gui/plots_layer.py" />
      <source>Temperature (°C)</source>
      <translation>Temperatura (°C)</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Add a thermal raster to the map, open a folder of frames, or try the sample.</source>
      <translation>Añada un ráster térmico al mapa, abra una carpeta de fotogramas o pruebe el ejemplo.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>A folder of frames. They give the height; you give the weather.</source>
      <translation>Una carpeta de fotogramas. Ellos dan la altura; usted indica el tiempo atmosférico.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>No step starts from this layer. Pick a temperature or radiance raster.</source>
      <translation>Ningún paso parte de esta capa. Elija un ráster de temperatura o de radiancia.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Scan lines. Give their navigation, unless the file has its own geolocation.</source>
      <translation>Líneas de barrido. Indique su navegación, salvo que el archivo tenga su propia geolocalización.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Reading…</source>
      <translation>Leyendo…</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>The scene's own atmosphere is used unless you give the water vapour.</source>
      <translation>Se usa la atmósfera propia de la escena, salvo que indique el vapor de agua.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Typical here: {water} cm</source>
      <translation>Típico aquí: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>From air temperature and humidity: {water} cm</source>
      <translation>Según temp. del aire y humedad: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Fitted to the scene: {water} cm</source>
      <translation>Ajustado a la escena: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Use</source>
      <translation>Usar</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Slide to see which pixels count as cold.</source>
      <translation>Deslice para ver qué píxeles cuentan como fríos.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>{share} % of the pixels count as cold.</source>
      <translation>El {share} % de los píxeles son fríos.</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>{count} bands, {first:.1f}-{last:.1f} µm</source>
      <translation>{count} bandas, {first:.1f}-{last:.1f} µm</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Radiance</source>
      <translation>Radiancia</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Sensor not stated</source>
      <translation>Sensor no indicado</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>One band</source>
      <translation>Una banda</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Two thermal bands measure the air, so no weather is needed.</source>
      <translation>Dos bandas térmicas miden el aire, así que no hacen falta datos del tiempo.</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>That point is outside the layer.</source>
      <translation>Ese punto está fuera de la capa.</translation>
    </message>
    <message>
      <location filename="../gui/results.py" />
      <source>The edits of {name} cannot be saved. Save or discard them first.</source>
      <translation>No se pueden guardar los cambios de {name}. Guárdelos o descártelos primero.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pixel</source>
      <translation>Píxel</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel</source>
      <translation>Elegir píxel</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Closest material</source>
      <translation>Material más afín</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>No comparison</source>
      <translation>Sin comparación</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>A spectrum of the built-in library to compare with</source>
      <translation>Un espectro de la biblioteca integrada con el que comparar</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Keep this spectrum in the plot, to compare others with</source>
      <translation>Conservar este espectro en el gráfico, para comparar otros con él</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Clear</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Remove the spectra that were kept</source>
      <translation>Quitar los espectros conservados</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map to see its temperature.</source>
      <translation>Elija un píxel del mapa para ver su temperatura.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map to see its spectrum.</source>
      <translation>Elija un píxel del mapa para ver su espectro.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map. Then turn the water vapour until the narrow lines in its emissivity vanish.</source>
      <translation>Elija un píxel en el mapa. Luego ajuste el vapor de agua hasta que desaparezcan las líneas finas de su emisividad.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>The atmosphere is plotted here.</source>
      <translation>Aquí se representa la atmósfera.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>path</source>
      <translation>trayect.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>cold pixel: Run raises its temperature</source>
      <translation>píxel frío: Ejecutar eleva su temperatura</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>At the sensor</source>
      <translation>En el sensor</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Leaving the ground</source>
      <translation>Al salir del terreno</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Blackbody at that temperature</source>
      <translation>Cuerpo negro a igual T</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>measured</source>
      <translation>medida</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>blackbody</source>
      <translation>cuerpo negro</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>pixel</source>
      <translation>píxel</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Recommended</source>
      <translation>Recomendado</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>retrieved</source>
      <translation>obtenida</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Identify materials</source>
      <translation>Identificar materiales</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>materials</source>
      <translation>materiales</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Map the flight</source>
      <translation>Cartografiar el vuelo</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>map</source>
      <translation>mapa</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Correct for the air</source>
      <translation>Corregir el aire</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>corrected</source>
      <translation>corregida</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Correct with two bands</source>
      <translation>Corregir con dos bandas</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Calibrate: offset, slope</source>
      <translation>Calibrar: sesgo, pendiente</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>levelled</source>
      <translation>nivelado</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Calibrate: offset, gain</source>
      <translation>Calibrar: sesgo, ganancia</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>calibrated</source>
      <translation>calibrado</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Check with other plots</source>
      <translation>Comprobar con otras parcelas</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>checked</source>
      <translation>comprobado</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>plots</source>
      <translation>parcelas</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Put on the map</source>
      <translation>Situar en el mapa</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>geocoded</source>
      <translation>geocodificado</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Check report</source>
      <translation>Informe de verificación</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Cube to temperature and minerals</source>
      <translation>De cubo a temperatura y minerales</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Fits the air to the scene, retrieves it, and maps its minerals.</source>
      <translation>Ajusta el aire a la escena, obtiene temperatura y emisividad y cartografía sus minerales.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the height and the ground elevation. For a scan from a tripod, give the distance or a raster of ranges in place of the height. The rest comes from the cube.</source>
      <translation>Indique la altura y la elevación del terreno. Para un barrido desde un trípode, indique la distancia o un ráster de distancias en lugar de la altura. El resto sale del cubo.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Atmosphere report</source>
      <translation>Informe de la atmósfera</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Materials report</source>
      <translation>Informe de materiales</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Spectral angles</source>
      <translation>Ángulos espectrales</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Materials by spectral angle</source>
      <translation>Materiales por ángulo espectral</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>NEM with known air, and minerals</source>
      <translation>NEM con aire conocido, y minerales</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Runs the built-in atmosphere, NEM with cold pixels, and the mineral map.</source>
      <translation>Ejecuta la atmósfera integrada, NEM con píxeles fríos y el mapa de minerales.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the height, the ground elevation and the water vapour. Cold-pixel processing is on: set its threshold to 0 if the scene has cold water, shade or snow.</source>
      <translation>Indique la altura, la elevación del terreno y el vapor de agua. El tratamiento de píxeles fríos está activado: ponga su umbral a 0 si la escena tiene agua fría, sombra o nieve.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>NEM with cold pixels</source>
      <translation>NEM con píxeles fríos</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>In-scene atmosphere and DEFILTE</source>
      <translation>Atmósfera a partir de la escena y DEFILTE</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Takes the path from the scene (STAC), adds the sky, and runs DEFILTE.</source>
      <translation>Obtiene la trayectoria a partir de la escena (STAC), añade el cielo y ejecuta DEFILTE.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>The scene needs cool and warm vegetation or water. The sky comes from a reflecting panel if you outline one, and otherwise from the conditions.</source>
      <translation>La escena necesita vegetación o agua frescas y cálidas. El cielo se obtiene de un panel reflectante, si delimita uno, y si no, de las condiciones.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>STAC draws temperatures towards the air's, the more so the higher the flight.</source>
      <translation>STAC desvía las temperaturas hacia la del aire, tanto más cuanto más alto es el vuelo.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Path from the scene (STAC)</source>
      <translation>Trayectoria a partir de la escena (STAC)</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Sky</source>
      <translation>Cielo</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Flight line with ARTEMISS and a check</source>
      <translation>Pasada con ARTEMISS y verificación</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Finds the view geometry, runs ARTEMISS, and checks it against the ground.</source>
      <translation>Determina la geometría de observación, ejecuta ARTEMISS y verifica el resultado con lecturas de campo.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Each pixel gets the atmosphere of its own view angle and height. Give the flight altitude or a navigation table, and the water vapour. Without ground readings, the check is left out.</source>
      <translation>Cada píxel recibe la atmósfera de su propio ángulo de visión y altura. Indique la altitud de vuelo o una tabla de navegación, y el vapor de agua. Sin lecturas de campo, se omite la comprobación.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Check</source>
      <translation>Verificación</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Flight line to geocoded maps</source>
      <translation>De pasada a mapas geocodificados</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Turns a raw line into maps of temperature, emissivity and materials.</source>
      <translation>Convierte una pasada en bruto en mapas de temperatura, emisividad y materiales.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the line's navigation, an elevation model and the sensor's field of view. The air is fitted to the scene, each pixel gets that of its own view, and the results are then put on the map.</source>
      <translation>Indique la navegación de la pasada, un modelo de elevaciones y el campo de visión del sensor. El aire se ajusta a la escena, cada píxel recibe el de su propia visual y después los resultados se sitúan en el mapa.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the temperature</source>
      <translation>Geocodificar la temperatura</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the emissivity</source>
      <translation>Geocodificar la emisividad</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the materials</source>
      <translation>Geocodificar los materiales</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Calibrate a mosaic and check it</source>
      <translation>Calibrar un mosaico y verificarlo</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Corrects a mosaic with blackbody and ground readings, then checks it.</source>
      <translation>Corrige un mosaico con lecturas de cuerpo negro y de campo, y después lo verifica.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>The camera's gain and bias come from its blackbody readings, and the atmosphere from the ground plots. Keep other plots apart for the check.</source>
      <translation>La ganancia y el sesgo de la cámara se obtienen de sus lecturas del cuerpo negro, y la atmósfera, de las parcelas de campo. Reserve otras parcelas para la verificación.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Without blackbody readings or check plots, that step is left out.</source>
      <translation>Sin lecturas del cuerpo negro o parcelas de comprobación, se omite ese paso.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Blackbody readings</source>
      <translation>Lecturas del cuerpo negro</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Camera gain and bias</source>
      <translation>Ganancia y sesgo de la cámara</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Blackbody report</source>
      <translation>Informe del cuerpo negro</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Calibration report</source>
      <translation>Informe de calibración</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Plots that take no part in the calibration.</source>
      <translation>Parcelas que no intervienen en la calibración.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Their temperature field</source>
      <translation>Su campo de temperatura</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Frames to a corrected mosaic</source>
      <translation>De fotogramas a mosaico corregido</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Turns a folder of drone frames into a map of surface temperature.</source>
      <translation>Convierte una carpeta de fotogramas de dron en un mapa de temperatura superficial.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>It imports, selects and orients the frames, blends them, and corrects for the air and the emissivity. Give the air temperature and the humidity. The frames need GPS positions, from which the height is found.</source>
      <translation>Importa, selecciona y orienta los fotogramas, los funde y corrige el aire y la emisividad. Indique la temperatura del aire y la humedad. Los fotogramas necesitan posiciones GPS, de las que se obtiene la altura.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Import frames</source>
      <translation>Importar fotogramas</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Orientation report</source>
      <translation>Informe de orientación</translation>
    </message>
  </context>
</TS>
