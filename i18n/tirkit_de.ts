<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model and not reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>TIRkit</name>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Temperature and emissivity (ARTEMISS)</source>
      <translation>Temperatur und Emissionsgrad (ARTEMISS)</translation>
    </message>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Finds the temperature at which a pixel's emissivity spectrum is smoothest.</source>
      <translation>Sucht die Temperatur, bei der das Emissionsgradspektrum eines Pixels am glattesten ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/artemiss.py" />
      <source>Surfaces reflect the sky, whose spectrum has narrow peaks from water vapour. At a wrong temperature, these peaks show in the emissivity. ARTEMISS (Borel 2008) searches for the temperature at which they vanish. Bands in which the air absorbs much count less, which suits an aircraft.</source>
      <translation>Oberflächen spiegeln den Himmel, dessen Spektrum schmale Spitzen des Wasserdampfs hat. Bei einer falschen Temperatur zeigen sich diese Spitzen im Emissionsgrad. ARTEMISS (Borel 2008) sucht die Temperatur, bei der sie verschwinden. Kanäle, in denen die Luft stark absorbiert, zählen weniger; das passt zu einem Flugzeug.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Atmosphere from conditions</source>
      <translation>Atmosphäre aus Bedingungen</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Computes transmittance, path radiance and sky radiance for a sensor's bands.</source>
      <translation>Berechnet Transmissionsgrad, Pfadstrahlung und Himmelsstrahlung für die Kanäle eines Sensors.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Transmittance is the share of the ground's radiation that passes the air. Path radiance is what the air adds, and sky radiance is what it sends down to the ground. They are computed from the absorption of water vapour, carbon dioxide, ozone and the trace gases, for a clear sky with 30 km of visibility. No other software is needed.</source>
      <translation>Der Transmissionsgrad ist der Anteil der Bodenstrahlung, der die Luft durchdringt. Die Pfadstrahlung fügt die Luft hinzu, und die Himmelsstrahlung sendet sie zum Boden. Alle drei werden aus der Absorption von Wasserdampf, Kohlendioxid, Ozon und Spurengasen berechnet, für klaren Himmel mit 30 km Sichtweite. Weitere Software ist nicht nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>The bands come from a raster, a sensor preset or a band table.</source>
      <translation>Die Kanäle stammen aus einem Raster, einer Sensorvorgabe oder einer Kanaltabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Spectrum</source>
      <translation>Spektrum</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>A finer atmosphere table that does not depend on the sensor: from 7 to 14 µm, with a band 2 nm wide every 1 nm.</source>
      <translation>Eine feinere Atmosphärentabelle, die nicht vom Sensor abhängt: von 7 bis 14 µm, mit einem 2 nm breiten Kanal je 1 nm.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Plots of the spectra and the band values.</source>
      <translation>Diagramme der Spektren und der Kanalwerte.</translation>
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Water vapour (cm)</source>
      <translation>Wasserdampf (cm)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera gain and bias from a blackbody</source>
      <translation>Kamera-Gain und -Offset aus Schwarzkörpermessungen</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Fits a camera's gain and bias to its readings of a blackbody.</source>
      <translation>Bestimmt Gain und Offset einer Kamera aus ihren Messungen eines Schwarzkörpers.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>A blackbody is a calibration source of known temperature. The fit is: true temperature = gain · reading + bias, in °C (Torres-Rua 2017). Enter both numbers as the camera gain and bias when you correct or calibrate a map.</source>
      <translation>Ein Schwarzkörper ist eine Kalibrierquelle bekannter Temperatur. Angepasst wird: wahre Temperatur = Gain · Messwert + Offset, in °C (Torres-Rua 2017). Geben Sie beide Zahlen als Kamera-Gain und -Offset ein, wenn Sie eine Karte korrigieren oder kalibrieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Let the camera warm up first, and cover the temperatures that you expect in the field. Give the blackbody's emissivity from its certificate, and the temperature of the room.</source>
      <translation>Lassen Sie die Kamera zuerst warmlaufen und decken Sie die Temperaturen ab, die Sie im Gelände erwarten. Geben Sie den Emissionsgrad des Schwarzkörpers laut Zertifikat und die Raumtemperatur an.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Table of readings</source>
      <translation>Tabelle der Messwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>A CSV file with the columns camera and blackbody, in °C or K.</source>
      <translation>Eine CSV-Datei mit den Spalten camera und blackbody, in °C oder K.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Emissivity of the blackbody</source>
      <translation>Emissionsgrad des Schwarzkörpers</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>From its certificate: 0.95 for many plates, and nearly 1 for a cavity.</source>
      <translation>Laut Zertifikat: 0.95 für viele Flächenstrahler, nahezu 1 für einen Hohlraumstrahler.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Emissivity set in the camera</source>
      <translation>In der Kamera eingestellter Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Keep it at 1, in the laboratory and in flight.</source>
      <translation>Belassen Sie ihn auf 1, im Labor wie im Flug.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Reflected temperature (°C)</source>
      <translation>Reflektierte Temperatur (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>The temperature of the room, which a blackbody with an emissivity below 1 reflects. Empty: the reflection is ignored, as in Torres-Rua (2017). The bias then comes out 0.75 K too low for each 0.01 by which the emissivity is below 1.</source>
      <translation>Die Temperatur des Raums, den ein Schwarzkörper mit einem Emissionsgrad unter 1 spiegelt. Leer: Die Spiegelung wird wie bei Torres-Rua (2017) vernachlässigt. Der Offset fällt dann je 0,01, um die der Emissionsgrad unter 1 liegt, 0,75 K zu niedrig aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Each reading with its residual.</source>
      <translation>Jeder Messwert mit seinem Residuum.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>The fit with its bounds, and the residual plot.</source>
      <translation>Die Anpassung mit ihren Vertrauensgrenzen und das Residuendiagramm.</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera gain</source>
      <translation>Kamera-Gain</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Camera bias (°C)</source>
      <translation>Kamera-Offset (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/blackbody.py" />
      <source>Readings</source>
      <translation>Messwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Brightness temperature</source>
      <translation>Helligkeitstemperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Converts each band's radiance to the temperature that a perfect emitter would need to give it.</source>
      <translation>Rechnet die Strahldichte jedes Kanals in die Temperatur um, die ein idealer Strahler dafür bräuchte.</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>It is a quick check of a cube's calibration and unit. It is not the surface temperature: neither atmosphere nor emissivity is corrected.</source>
      <translation>Damit lassen sich Kalibrierung und Einheit eines Würfels schnell prüfen. Es ist nicht die Oberflächentemperatur: Weder Atmosphäre noch Emissionsgrad werden korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>One band for each band of the cube.</source>
      <translation>Ein Kanal je Kanal des Würfels.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Collect spectra</source>
      <translation>Spektren sammeln</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Builds a spectral library from polygons drawn on an emissivity cube.</source>
      <translation>Erstellt eine Spektralbibliothek aus Polygonen auf einem Emissionsgradwürfel.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Polygons with the same name give one mean spectrum. Draw them well inside uniform ground whose material you know, and give the result to the mineral and material map as its library.</source>
      <translation>Polygone gleichen Namens ergeben ein mittleres Spektrum. Zeichnen Sie sie deutlich innerhalb homogener Flächen, deren Material Sie kennen, und übergeben Sie das Ergebnis der Mineral- und Materialkarte als Bibliothek.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Polygons</source>
      <translation>Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>A pixel counts if its centre is inside. A point takes the pixel under it.</source>
      <translation>Ein Pixel zählt, wenn sein Mittelpunkt innerhalb liegt. Ein Punkt erfasst das Pixel unter ihm.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Name field</source>
      <translation>Namensfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>The field that names the material. Empty: each polygon gives a spectrum.</source>
      <translation>Das Feld, das das Material benennt. Leer: Jedes Polygon ergibt ein Spektrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>Spectral library</source>
      <translation>Spektralbibliothek</translation>
    </message>
    <message>
      <location filename="../algorithms/collectspectra.py" />
      <source>The column wavelength_um, then the emissivity of each material.</source>
      <translation>Die Spalte wavelength_um, danach der Emissionsgrad jedes Materials.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Compare times</source>
      <translation>Zeitpunkte vergleichen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Lines up temperature maps of several times, and shows what changed.</source>
      <translation>Richtet Temperaturkarten mehrerer Zeitpunkte aneinander aus und zeigt die Änderungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The first raster sets the grid. The others may have any grid, coordinate system and unit, and are shifted to match it. If a raster has several bands, each band is taken as a map of another time.</source>
      <translation>Das erste Raster gibt das Gitter vor. Die anderen dürfen jedes Gitter, Koordinatensystem und jede Einheit haben und werden passend verschoben. Hat ein Raster mehrere Kanäle, gilt jeder als Karte eines anderen Zeitpunkts.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A camera's bias can change by kelvins between flights (Pech 2013). Calibrate each map before you trust a difference.</source>
      <translation>Der Offset einer Kamera kann sich zwischen Flügen um mehrere Kelvin ändern (Pech 2013). Kalibrieren Sie jede Karte, bevor Sie einer Differenz vertrauen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Temperature rasters</source>
      <translation>Temperaturraster</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Two or more, in order of time. Drag them in the list to order them.</source>
      <translation>Zwei oder mehr, in zeitlicher Reihenfolge. Ordnen Sie sie durch Ziehen in der Liste.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Polygons to give statistics for, in any coordinate system.</source>
      <translation>Polygone, für die Statistiken berechnet werden, in beliebigem Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Name of the zone</source>
      <translation>Name der Zone</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Polygons with the same name are one zone. Empty: a field "name", or the id.</source>
      <translation>Polygone gleichen Namens bilden eine Zone. Leer: ein Feld „name“ oder die ID.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Plane in the difference</source>
      <translation>Ebene in der Differenz</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A drone mosaic is often too warm on one side, which looks like a change between flights. A plane is fitted to each later map minus the first, to measure that. Removing the plane also removes any true change that runs evenly across the site.</source>
      <translation>Ein Drohnenmosaik ist oft auf einer Seite zu warm, was wie eine Änderung zwischen den Flügen aussieht. Um das zu messen, wird an die Differenz jeder späteren Karte zur ersten eine Ebene angepasst. Wer die Ebene entfernt, entfernt auch jede echte Änderung, die gleichmäßig über das Gebiet verläuft.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Measure and warn</source>
      <translation>Messen und warnen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Remove its slope</source>
      <translation>Ihr Gefälle entfernen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Remove its slope and its mean</source>
      <translation>Ihr Gefälle und ihren Mittelwert entfernen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Hot-spot threshold (K above the mean)</source>
      <translation>Hotspot-Schwellenwert (K über dem Mittel)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Empty: two standard deviations of each map, and at least 1 K.</source>
      <translation>Leer: zwei Standardabweichungen der jeweiligen Karte, mindestens aber 1 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Smallest hot spot (m²)</source>
      <translation>Kleinster Hotspot (m²)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Empty: nine pixels.</source>
      <translation>Leer: neun Pixel.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Largest shift (m)</source>
      <translation>Größte Verschiebung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>0 leaves the rasters where they are. Empty: 10 m, and at least 16 pixels.</source>
      <translation>0 belässt die Raster an ihrem Ort. Leer: 10 m, mindestens aber 16 Pixel.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Differences from</source>
      <translation>Bezug der Differenzen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The time that is subtracted from each later one.</source>
      <translation>Der Zeitpunkt, der von jedem späteren abgezogen wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The first time</source>
      <translation>Erster Zeitpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The previous time</source>
      <translation>Vorheriger Zeitpunkt</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Stack</source>
      <translation>Stapel</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A band for each time, on one grid.</source>
      <translation>Ein Kanal je Zeitpunkt, auf einem gemeinsamen Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Differences</source>
      <translation>Differenzen</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>In K; positive is warmer later.</source>
      <translation>In K; positiv heißt später wärmer.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Statistics</source>
      <translation>Statistik</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>A row for each zone and time.</source>
      <translation>Eine Zeile je Zone und Zeitpunkt.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Hot spots</source>
      <translation>Hotspots</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>The heat islands of each time, with their area and temperature.</source>
      <translation>Die Wärmeinseln jedes Zeitpunkts mit Fläche und Temperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Temperatures, shifts, hot spots and zones.</source>
      <translation>Temperaturen, Verschiebungen, Hotspots und Zonen.</translation>
    </message>
    <message>
      <location filename="../algorithms/compare.py" />
      <source>Largest slope of a difference, as measured (K)</source>
      <translation>Größtes Gefälle einer Differenz, wie gemessen (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Compensate for the atmosphere</source>
      <translation>Atmosphäre korrigieren</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Removes what the air between ground and sensor absorbs and emits.</source>
      <translation>Rechnet heraus, was die Luft zwischen Boden und Sensor absorbiert und emittiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>The result is the radiance that leaves the surface, which still includes the sky that the surface reflects. You do not need this step before the temperature and emissivity tools. If you give them this result, they correct only for the reflected sky.</source>
      <translation>Das Ergebnis ist die Strahldichte, die die Oberfläche verlässt; sie enthält noch den gespiegelten Himmel. Vor den Werkzeugen für Temperatur und Emissionsgrad ist dieser Schritt nicht nötig. Erhalten sie dieses Ergebnis, korrigieren sie nur den gespiegelten Himmel.</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Surface-leaving radiance</source>
      <translation>Strahldichte an der Oberfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>In W/(m² sr µm). A band is no-data if the input marks it as bad, or if the air hides the ground in it.</source>
      <translation>In W/(m² sr µm). Ein Kanal bleibt ohne Daten, wenn die Eingabe ihn als schlecht markiert oder die Luft in ihm den Boden verdeckt.</translation>
    </message>
    <message>
      <location filename="../algorithms/defilte.py" />
      <source>Temperature and emissivity (DEFILTE)</source>
      <translation>Temperatur und Emissionsgrad (DEFILTE)</translation>
    </message>
    <message>
      <location filename="../algorithms/defilte.py" />
      <source>Surfaces reflect the sky, whose spectrum has narrow peaks from water vapour. At a wrong temperature, these peaks show in the emissivity. DEFILTE (DRDC 2009) searches for the temperature at which they vanish. It suits a sensor on a tripod or a low drone.</source>
      <translation>Oberflächen spiegeln den Himmel, dessen Spektrum schmale Spitzen des Wasserdampfs hat. Bei einer falschen Temperatur zeigen sich diese Spitzen im Emissionsgrad. DEFILTE (DRDC 2009) sucht die Temperatur, bei der sie verschwinden. Es passt zu einem Sensor auf einem Stativ oder einer tief fliegenden Drohne.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>Atmosphere fitted to the scene</source>
      <translation>An die Szene angepasste Atmosphäre</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>Finds the atmosphere from the narrow features that the air leaves in the cube's spectra.</source>
      <translation>Bestimmt die Atmosphäre aus den schmalen Merkmalen, die die Luft in den Spektren des Würfels hinterlässt.</translation>
    </message>
    <message>
      <location filename="../algorithms/fitatmosphere.py" />
      <source>It finds the water vapour, the air temperature, and the share of the sky that cloud, walls or trees cover (the grey share). It also finds how far the sensor's bands differ from their stated centres and widths. Each result comes with its uncertainty (one sigma, or standard deviation).</source>
      <translation>Bestimmt werden der Wasserdampf, die Lufttemperatur und der Anteil des Himmels, den Wolken, Wände oder Bäume verdecken (der graue Anteil). Außerdem wird bestimmt, wie weit die Kanäle des Sensors von ihren angegebenen Mitten und Breiten abweichen. Jedes Ergebnis hat seine Unsicherheit (ein Sigma, also eine Standardabweichung).</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Map a drone flight</source>
      <translation>Karte aus einem Drohnenflug</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Turns a folder of thermal drone frames into a map of surface temperature.</source>
      <translation>Macht aus einem Ordner mit Wärmebildern einer Drohne eine Karte der Oberflächentemperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>It works out where each frame was taken, joins the frames into a mosaic, removes the slow drift of the camera's readings, and corrects for the air and for emissivity. The flying height comes from the frames. One report shows each step and every warning. With zones, such as plots or roofs, it also gives their table.</source>
      <translation>Das Werkzeug bestimmt den Aufnahmeort jedes Bilds, fügt die Bilder zu einem Mosaik, entfernt die langsame Drift der Kamerawerte und korrigiert Luft und Emissionsgrad. Die Flughöhe stammt aus den Bildern. Ein Bericht zeigt jeden Schritt und jede Warnung. Mit Zonen, etwa Parzellen oder Dächern, liefert es auch deren Tabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Without ground readings, the map is only as good as the camera's calibration, which can be several kelvin off. Give ground plots to remove that error. The uncertainty says how well its parts can be compared. Plots near the corners shrink it, and so does a long surface of even temperature such as a river.</source>
      <translation>Ohne Bodenmessungen ist die Karte nur so gut wie die Kalibrierung der Kamera, die um mehrere Kelvin falsch sein kann. Geben Sie Messflächen an, um diesen Fehler zu entfernen. Die Unsicherheit sagt, wie gut sich Teile der Karte vergleichen lassen. Messflächen nahe den Ecken verringern sie, ebenso eine lange Fläche gleicher Temperatur, etwa ein Fluss.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>At the ground during the flight. Empty: typical for the climate.</source>
      <translation>Am Boden während des Flugs. Leer: typisch für das Klima.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The depth of water that all the vapour above the site would give as rain. Empty: taken from the humidity, or else typical for the climate.</source>
      <translation>Die Wasserhöhe, die der gesamte Dampf über dem Gebiet als Regen ergäbe. Leer: aus der Luftfeuchte, sonst typisch für das Klima.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Surface temperature</source>
      <translation>Oberflächentemperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The corrected map of the flight.</source>
      <translation>Die korrigierte Karte des Flugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>What the map rests on, each step, and every warning.</source>
      <translation>Worauf die Karte beruht, jeder Schritt und jede Warnung.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Uncorrected mosaic</source>
      <translation>Unkorrigiertes Mosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>The mosaic with the camera's drift removed, but not yet corrected for the air or for emissivity.</source>
      <translation>Das Mosaik ohne die Drift der Kamera, aber noch nicht für Luft und Emissionsgrad korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Oriented frames</source>
      <translation>Orientierte Bilder</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>A point for each frame, at the camera's position. The imported frames are then saved in a folder beside this layer.</source>
      <translation>Ein Punkt je Bild, am Ort der Kamera. Die importierten Bilder werden dann in einem Ordner neben diesem Layer gespeichert.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>There are zones (ZONES), but their table is not saved. Name it (STATISTICS).</source>
      <translation>Es gibt Zonen (ZONES), aber ihre Tabelle wird nicht gespeichert. Geben Sie ihr einen Namen (STATISTICS).</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Thin the frames to this overlap (%)</source>
      <translation>Bilder auf diese Überlappung ausdünnen (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>80 suits frames taken many times a second. Take-off, landing and turns are then left out too. Empty: every frame is used.</source>
      <translation>80 passt für viele Bilder pro Sekunde. Start, Landung und Kurven entfallen dann ebenfalls. Leer: Jedes Bild wird verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Ground values are true surface temperatures</source>
      <translation>Bodenwerte sind wahre Oberflächentemperaturen</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Leave it ticked for contact probes, or for a thermometer set to the surface's emissivity. Clear it for a thermometer set to emissivity 1: the map is then calibrated first, and corrected for emissivity afterwards.</source>
      <translation>Lassen Sie den Haken für Kontaktfühler oder für ein Thermometer, das auf den Emissionsgrad der Oberfläche eingestellt ist. Entfernen Sie ihn für ein Thermometer mit Emissionsgrad 1: Die Karte wird dann erst kalibriert und danach für den Emissionsgrad korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/flightmap.py" />
      <source>Frames of radiance cannot be imported. Choose a temperature unit.</source>
      <translation>Strahldichtebilder können nicht importiert werden. Wählen Sie eine Temperatureinheit.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geocode a flight line</source>
      <translation>Flugstreifen geokodieren</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Puts scan lines of radiance, temperature, emissivity or classes on a map.</source>
      <translation>Bringt Scanzeilen von Strahldichte, Temperatur, Emissionsgrad oder Klassen auf eine Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>For an airborne line, give its navigation, an elevation model and the sensor's field of view. If the line came with an IGM or GLT file, give that instead. A HyTES, ECOSTRESS or VIIRS file, or a result made from one, needs nothing else.</source>
      <translation>Geben Sie für einen Flugstreifen seine Navigation, ein Höhenmodell und das Sichtfeld des Sensors an. Liegt ihm eine IGM- oder GLT-Datei bei, geben Sie stattdessen diese an. Eine Datei von HyTES, ECOSTRESS oder VIIRS oder ein Ergebnis daraus braucht nichts weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Each map pixel takes the nearest measured pixel, so spectra and flags stay as they are. Ground that the sensor did not see stays empty. Geocode last, after the temperature and emissivity are retrieved.</source>
      <translation>Jedes Kartenpixel übernimmt das nächste gemessene Pixel, sodass Spektren und Kennungen unverändert bleiben. Gelände, das der Sensor nicht sah, bleibt leer. Geokodieren Sie zuletzt, nachdem Temperatur und Emissionsgrad bestimmt sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Raster in scan lines</source>
      <translation>Raster in Scanzeilen</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>With any number of bands.</source>
      <translation>Mit beliebig vielen Kanälen.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Navigation</source>
      <translation>Navigation</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Applanix SBET, or CSV with line or time_s, longitude and latitude or easting and northing, altitude_m, roll_deg, pitch_deg and heading_deg. Navigation by time needs the lines' times, under the advanced parameters.</source>
      <translation>Applanix SBET oder CSV mit line oder time_s, longitude und latitude oder easting und northing, altitude_m, roll_deg, pitch_deg und heading_deg. Eine Navigation nach Zeit braucht die Zeiten der Zeilen, unter den fortgeschrittenen Parametern.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geolocation (IGM or GLT)</source>
      <translation>Geolokalisierung (IGM oder GLT)</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Instead of the navigation: a raster of each pixel's longitude and latitude or easting and northing, or ENVI's lookup table.</source>
      <translation>Statt der Navigation: ein Raster mit Länge und Breite oder Rechts- und Hochwert jedes Pixels, oder die Zuordnungstabelle von ENVI.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Control points</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>To fit the boresight angles and a time offset: about six points, as saved by QGIS's Georeferencer, as gcp_list.txt, or as CSV with column, line, easting and northing.</source>
      <translation>Zum Anpassen der Einbauwinkel und eines Zeitversatzes: etwa sechs Punkte, wie sie die Georeferenzierung von QGIS speichert, als gcp_list.txt oder als CSV mit column, line, easting und northing.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>CRS of the map</source>
      <translation>KBS der Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Empty: that of the DEM, or the local UTM zone.</source>
      <translation>Leer: das des DHM oder die örtliche UTM-Zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Resolution (m)</source>
      <translation>Auflösung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Empty: the spacing of the pixels across the track. Give all lines of a survey the same. For a CRS in degrees, it may be in degrees.</source>
      <translation>Leer: der Abstand der Pixel quer zur Flugbahn. Geben Sie allen Streifen einer Befliegung dieselbe. Bei einem KBS in Grad darf sie in Grad sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Resampling</source>
      <translation>Abtastung</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Bilinear looks smoother, but mixes the spectra of neighbouring pixels.</source>
      <translation>Bilinear wirkt glatter, mischt aber die Spektren benachbarter Pixel.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Nearest pixel</source>
      <translation>Nächstes Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Bilinear</source>
      <translation>Bilinear</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>Geocoded line</source>
      <translation>Geokodierter Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>With the input's bands, unit, classes and style.</source>
      <translation>Mit den Kanälen, der Einheit, den Klassen und dem Stil der Eingabe.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>The map's grid, and each control point's residual.</source>
      <translation>Das Gitter der Karte und die Restabweichung jedes Passpunkts.</translation>
    </message>
    <message>
      <location filename="../algorithms/geocode.py" />
      <source>RMS residual of the control points (m)</source>
      <translation>RMS-Restabweichung der Passpunkte (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Identify materials (recommended)</source>
      <translation>Materialien bestimmen (empfohlen)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Maps minerals and other materials from an emissivity cube, with a confidence.</source>
      <translation>Kartiert Minerale und andere Materialien aus einem Emissionsgradwürfel, mit einer Konfidenz.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Each pixel gets a group, such as carbonate or urban, and a material where the data can tell. A name is given only if it is more likely right than wrong; otherwise the pixel is unknown. The noise of each band is measured from the cube.</source>
      <translation>Jedes Pixel erhält eine Gruppe, etwa Karbonat oder städtisch, und ein Material, wo die Daten es erlauben. Ein Name wird nur vergeben, wenn er eher richtig als falsch ist; sonst ist das Pixel unbekannt. Das Rauschen jedes Kanals wird am Würfel gemessen.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Vegetation and bare metal are recognised too, with any library.</source>
      <translation>Vegetation und blankes Metall werden ebenfalls erkannt, mit jeder Bibliothek.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Materials (empty = the common ones)</source>
      <translation>Materialien (leer = die häufigen)</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Names of materials or groups, separated by commas. To add a rare mineral to the built-in ones, write for example: common, wollastonite. To look for every rare one, write: all.</source>
      <translation>Namen von Materialien oder Gruppen, durch Kommas getrennt. Um den eingebauten ein seltenes Mineral hinzuzufügen, schreiben Sie zum Beispiel: common, wollastonite. Um nach allen seltenen zu suchen, schreiben Sie: all.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Materials</source>
      <translation>Materialien</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>The material of each pixel, or only its group; 0 is unknown.</source>
      <translation>Das Material jedes Pixels oder nur seine Gruppe; 0 ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Groups</source>
      <translation>Gruppen</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>The group of each pixel; 0 is unknown.</source>
      <translation>Die Gruppe jedes Pixels; 0 ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Confidence</source>
      <translation>Konfidenz</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>An estimate, from 0 to 1, of the chance that a pixel's class is right. It can be too high for rocks and rare minerals. Unknown pixels get 0.</source>
      <translation>Eine Schätzung von 0 bis 1, wie wahrscheinlich die Klasse eines Pixels stimmt. Bei Gesteinen und seltenen Mineralen kann sie zu hoch sein. Unbekannte Pixel erhalten 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/identify.py" />
      <source>Areas, and each class's mean spectrum beside its reference.</source>
      <translation>Die Flächen und das mittlere Spektrum jeder Klasse neben seiner Referenz.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Atmosphere from MODTRAN or libRadtran</source>
      <translation>Atmosphäre aus MODTRAN oder libRadtran</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Turns MODTRAN or libRadtran output into an atmosphere table.</source>
      <translation>Wandelt eine Ausgabe von MODTRAN oder libRadtran in eine Atmosphärentabelle um.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>MODTRAN: a tape7 or .chn file of a radiance run from the sensor to the ground. If the ground reflects and multiple scattering is on, it gives the sky too.</source>
      <translation>MODTRAN: eine tape7- oder .chn-Datei eines Strahldichtelaufs vom Sensor zum Boden. Reflektiert der Boden und ist Mehrfachstreuung eingeschaltet, liefert sie auch die Himmelsstrahlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>libRadtran: two thermal runs that differ only in surface temperature, with “{layout}”, “output_process per_nm”, and zout at 0 and the sensor's height.</source>
      <translation>libRadtran: zwei thermische Läufe, die sich nur in der Oberflächentemperatur unterscheiden, mit „{layout}“, „output_process per_nm“ und zout bei 0 und in Sensorhöhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>The bands come from a raster, a sensor preset, a band table or the .chn file.</source>
      <translation>Die Kanäle stammen aus einem Raster, einer Sensorvorgabe, einer Kanaltabelle oder der .chn-Datei.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Model output</source>
      <translation>Modellausgabe</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A MODTRAN tape7 or .chn file, or the output of libRadtran's uvspec.</source>
      <translation>Eine tape7- oder .chn-Datei von MODTRAN oder die Ausgabe von uvspec aus libRadtran.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>MODTRAN run of the sky</source>
      <translation>MODTRAN-Lauf für den Himmel</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A tape7 that looks up from the ground, best at 53° from the zenith. Empty: the sky that the model output shows, if any.</source>
      <translation>Eine tape7 mit Blick vom Boden nach oben, am besten bei 53° Zenitwinkel. Leer: der Himmel aus der Modellausgabe, falls enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Second libRadtran run</source>
      <translation>Zweiter libRadtran-Lauf</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>The same run with another surface temperature, such as 1 K and 300 K.</source>
      <translation>Derselbe Lauf mit anderer Oberflächentemperatur, etwa 1 K und 300 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Height above ground (m)</source>
      <translation>Höhe über Grund (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>Picks the sensor's level if the libRadtran output has several.</source>
      <translation>Wählt das Niveau des Sensors, wenn die libRadtran-Ausgabe mehrere enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/importatmosphere.py" />
      <source>A CSV file with each band's transmittance and path radiance, and with the sky radiance if the model's output holds it.</source>
      <translation>Eine CSV-Datei mit Transmissionsgrad und Pfadstrahlung jedes Kanals, und mit der Himmelsstrahlung, wenn die Ausgabe des Modells sie enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Import camera frames</source>
      <translation>Kamerabilder importieren</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Turns a folder of thermal frames into temperature TIFFs and a map of the flight.</source>
      <translation>Erzeugt aus einem Ordner mit Thermalbildern Temperatur-TIFFs und eine Karte des Flugs.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>It reads FLIR and DJI radiometric JPEG, FLIR SEQ and FFF, IRG, IRB, TIFF of one page or many, and temperature matrices in CSV or text. DJI's JPEG needs the package dji-thermal-cli. Photos and frames of other bands are skipped.</source>
      <translation>Gelesen werden radiometrisches JPEG von FLIR und DJI, FLIR SEQ und FFF, IRG, IRB, TIFF mit einer oder vielen Seiten und Temperaturmatrizen als CSV oder Text. Das JPEG von DJI braucht das Paket dji-thermal-cli. Fotos und Bilder anderer Kanäle werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Leave the correction off if you will correct or calibrate the mosaic later. The TIFFs keep their GPS, time and attitude, for OpenDroneMap or Metashape.</source>
      <translation>Lassen Sie die Korrektur aus, wenn Sie das Mosaik später korrigieren oder kalibrieren. Die TIFFs behalten GPS, Zeit und Lagewinkel, für OpenDroneMap oder Metashape.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Folder of frames</source>
      <translation>Bildordner</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>The camera's own frames or videos of one flight. Subfolders are not read.</source>
      <translation>Die Originalbilder oder -videos der Kamera von einem Flug. Unterordner werden nicht gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Correction</source>
      <translation>Korrektur</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>“None” gives the uncorrected temperature that reached the camera. “As set in the camera” corrects for the air and the emissivity as the maker's software does; you can change its settings under Advanced.</source>
      <translation>„Keine“ ergibt die unkorrigierte Temperatur, die die Kamera erreicht hat. „Wie in der Kamera eingestellt“ korrigiert Luft und Emissionsgrad wie die Software des Herstellers; die Einstellungen können Sie in den fortgeschrittenen Parametern ändern.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>As set in the camera</source>
      <translation>Wie in der Kamera eingestellt</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Unit of files that state none</source>
      <translation>Einheit von Dateien ohne Angabe</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>From the camera's name</source>
      <translation>Aus dem Kameranamen</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Sets the range of wavelengths that the camera sees, which is recorded in the frames for later corrections. Choose a sensor with one band.</source>
      <translation>Legt den Wellenlängenbereich der Kamera fest, der für spätere Korrekturen in den Bildern vermerkt wird. Wählen Sie einen Sensor mit einem Kanal.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Temperature frames</source>
      <translation>Temperaturbilder</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A TIFF for each frame, with its name.</source>
      <translation>Ein gleichnamiges TIFF je Bild.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A point for each frame, with its file, time and attitude.</source>
      <translation>Ein Punkt je Bild, mit Datei, Zeit und Lagewinkeln.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Frames imported</source>
      <translation>Importierte Bilder</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Photos and frames of other bands skipped</source>
      <translation>Übersprungene Fotos und Bilder anderer Kanäle</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Files refused</source>
      <translation>Abgelehnte Dateien</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A scale or an offset needs its unit. Choose it (INPUT_UNIT).</source>
      <translation>Ein Faktor oder ein Versatz braucht eine Einheit. Wählen Sie sie (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Emissivity</source>
      <translation>Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Distance (m)</source>
      <translation>Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Air temperature (°C)</source>
      <translation>Lufttemperatur (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Relative humidity (%)</source>
      <translation>Relative Luftfeuchte (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Transmittance of a window</source>
      <translation>Transmissionsgrad eines Schutzfensters</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Temperature of the window (°C)</source>
      <translation>Temperatur des Schutzfensters (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>Replaces the camera's setting when the correction is on.</source>
      <translation>Ersetzt die Kameraeinstellung, wenn die Korrektur eingeschaltet ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>{name} applies only with the correction on. Set CORRECTION=1, or clear it.</source>
      <translation>{name} gilt nur bei eingeschalteter Korrektur. Setzen Sie CORRECTION=1 oder löschen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/importframes.py" />
      <source>A camera has one band. Choose a sensor or a table with just one.</source>
      <translation>Eine Kamera hat einen Kanal. Wählen Sie einen Sensor oder eine Tabelle mit nur einem.</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Atmosphere from the scene (ISAC)</source>
      <translation>Atmosphäre aus der Szene (ISAC)</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Finds transmittance and path radiance from many pixels of vegetation and water in the scene.</source>
      <translation>Bestimmt Transmissionsgrad und Pfadstrahlung aus vielen Pixeln mit Vegetation und Wasser in der Szene.</translation>
    </message>
    <message>
      <location filename="../algorithms/isac.py" />
      <source>Vegetation and water are nearly perfect emitters, so their spectra show what the air does. In-scene atmospheric compensation (Young et al. 2002) finds such pixels and fits a straight line through them in each band. It needs no weather data, but the pixels must differ by some kelvin.</source>
      <translation>Vegetation und Wasser sind nahezu ideale Strahler, daher zeigen ihre Spektren die Wirkung der Luft. Die Atmosphärenkorrektur aus der Szene (Young et al. 2002) sucht solche Pixel und legt in jedem Kanal eine Gerade durch sie. Sie braucht keine Wetterdaten, aber die Pixel müssen sich um einige Kelvin unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Join flight lines</source>
      <translation>Flugstreifen zusammenfügen</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Joins the geocoded lines of a survey into one map.</source>
      <translation>Fügt die geokodierten Streifen einer Befliegung zu einer Karte zusammen.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Where lines overlap, each pixel comes from the one that looked most nearly straight down, with all its bands, so no spectrum is mixed with another. For temperatures, the report gives the difference in each overlap.</source>
      <translation>Wo sich Streifen überlappen, stammt jedes Pixel mit allen Kanälen aus dem, der am steilsten nach unten blickte; kein Spektrum wird also mit einem anderen gemischt. Für Temperaturen nennt der Bericht die Differenz in jeder Überlappung.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Geocoded lines</source>
      <translation>Geokodierte Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Results of one kind, such as all temperature maps or all emissivity cubes.</source>
      <translation>Ergebnisse einer Art, etwa alle Temperaturkarten oder alle Emissionsgradwürfel.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Level the temperatures</source>
      <translation>Temperaturen nivellieren</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Adds a constant to each line so that the overlaps agree, and keeps the lines' mean. It also removes a true warming of the ground during the survey.</source>
      <translation>Addiert zu jedem Streifen eine Konstante, sodass die Überlappungen übereinstimmen, und erhält das Mittel der Streifen. Das entfernt auch eine echte Erwärmung des Bodens während der Befliegung.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Blend across the seams</source>
      <translation>Über die Nähte hinweg mischen</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Averages the lines where they overlap. This hides seams, and mixes spectra.</source>
      <translation>Mittelt die Streifen, wo sie sich überlappen. Das verbirgt Nähte und mischt Spektren.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Joined map</source>
      <translation>Zusammengefügte Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>In the first line's CRS and unit.</source>
      <translation>Im KBS und in der Einheit des ersten Streifens.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>Overlaps</source>
      <translation>Überlappungen</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>The report's table of differences, in K.</source>
      <translation>Die Tabelle der Differenzen aus dem Bericht, in K.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>How the lines differ in each overlap, and what was added.</source>
      <translation>Wie sich die Streifen in jeder Überlappung unterscheiden und was addiert wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/joinlines.py" />
      <source>RMS difference between overlapping lines (K)</source>
      <translation>RMS-Differenz zwischen überlappenden Streifen (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Level a mosaic</source>
      <translation>Mosaik nivellieren</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Removes a false temperature trend across a mosaic, using ground readings or a surface of even temperature.</source>
      <translation>Entfernt einen falschen Temperaturtrend aus einem Mosaik, anhand von Bodenmessungen oder einer Fläche gleicher Temperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>A drone mosaic can be several kelvin too warm on one side (a slope) or towards its edges (a bowl), and the frames alone cannot reveal that. Four ground readings near the corners are enough to remove a slope, and about nine to remove a curved trend. A long surface of even temperature, such as a river, also works, even if you do not know its temperature.</source>
      <translation>Ein Drohnenmosaik kann auf einer Seite (ein Gefälle) oder zu den Rändern hin (eine Schüssel) um mehrere Kelvin zu warm sein, und die Bilder allein verraten das nicht. Vier Bodenmessungen nahe den Ecken genügen, um ein Gefälle zu entfernen, etwa neun für einen gekrümmten Trend. Auch eine lange Fläche gleicher Temperatur, etwa ein Fluss, genügt, selbst wenn Sie ihre Temperatur nicht kennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The tool tries a constant, a plane and a curved surface, and removes the one that best predicts each place from the others. Far from your readings and surfaces, the correction stops growing.</source>
      <translation>Das Werkzeug versucht eine Konstante, eine Ebene und eine gekrümmte Fläche und entfernt diejenige, die jeden Ort am besten aus den übrigen vorhersagt. Fern von Ihren Messungen und Flächen wächst die Korrektur nicht weiter.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Readings also remove the map's mean error. With even surfaces alone, the map keeps its mean.</source>
      <translation>Messwerte entfernen auch den mittleren Fehler der Karte. Mit gleich warmen Flächen allein behält die Karte ihren Mittelwert.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Thermal mosaic</source>
      <translation>Thermalmosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>A temperature raster in °C or K, or in whole numbers such as hundredths of a kelvin.</source>
      <translation>Ein Temperaturraster in °C oder K oder in ganzen Zahlen, etwa Hundertsteln eines Kelvins.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Levelled temperature</source>
      <translation>Nivellierte Temperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The mosaic with the false trend removed.</source>
      <translation>Das Mosaik ohne den falschen Trend.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>Error removed</source>
      <translation>Entfernter Fehler</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>The input minus the result, in K.</source>
      <translation>Eingabe minus Ergebnis, in K.</translation>
    </message>
    <message>
      <location filename="../algorithms/level.py" />
      <source>What was removed, and the misfit that is left.</source>
      <translation>Was entfernt wurde, und die verbleibende Abweichung.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Temperature and emissivity (NEM)</source>
      <translation>Temperatur und Emissionsgrad (NEM)</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Turns a radiance cube into surface temperature and emissivity in one step.</source>
      <translation>Leitet aus einem Strahldichtewürfel in einem Schritt Oberflächentemperatur und Emissionsgrad ab.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>The normalised emissivity method (Schläpfer et al. 2022) assumes that every surface reaches the same highest emissivity, which you set, in at least one band. It is fast, and tolerates an uncertain atmosphere. A surface comes out about 0.5 K too cold for each 0.01 by which it stays below that emissivity, and bare metal tens of kelvin too cold.</source>
      <translation>Die Methode des normierten Emissionsgrads (Schläpfer et al. 2022) nimmt an, dass jede Oberfläche in mindestens einem Kanal denselben höchsten Emissionsgrad erreicht, den Sie festlegen. Sie ist schnell und verträgt eine unsichere Atmosphäre. Eine Oberfläche wird je 0,01, um die sie darunter bleibt, etwa 0,5 K zu kalt, blankes Metall um Dutzende Kelvin.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Give an atmosphere table, or the conditions: above all the height, the ground elevation and the water vapour.</source>
      <translation>Geben Sie eine Atmosphärentabelle oder die Bedingungen an: vor allem die Flughöhe, die Geländehöhe und den Wasserdampf.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel processing takes unusually dark pixels for metal or glass and raises them to the scene's mean temperature. It is off by default because it also warms what is truly cold, such as water, shade and snow.</source>
      <translation>Die Behandlung kalter Pixel hält ungewöhnlich dunkle Pixel für Metall oder Glas und hebt sie auf die mittlere Temperatur der Szene an. Sie ist standardmäßig aus, weil sie auch wirklich Kaltes wie Wasser, Schatten und Schnee erwärmt.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Highest emissivity</source>
      <translation>Höchster Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>About 0.99 for water and vegetation, and 0.96 to 0.97 for rock and soil.</source>
      <translation>Etwa 0.99 für Wasser und Vegetation, 0.96 bis 0.97 für Gestein und Boden.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel threshold (0 = off)</source>
      <translation>Schwellenwert für kalte Pixel (0 = aus)</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Pixels whose radiance at 10.1 µm is below this share of the scene's median count as cold; 0.75 to 0.85 suits towns. Off by default, because it also warms what is truly cold.</source>
      <translation>Pixel, deren Strahldichte bei 10.1 µm unter diesem Anteil des Szenenmedians liegt, gelten als kalt; 0.75 bis 0.85 eignet sich für Städte. Standardmäßig aus, weil auch wirklich Kaltes erwärmt wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Only bands in this range decide the temperature.</source>
      <translation>Nur Kanäle in diesem Bereich bestimmen die Temperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Least relative transmittance</source>
      <translation>Kleinster relativer Transmissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Keeps bands in which the air absorbs much from deciding the temperature. A band counts in full if its transmittance is at least this share of the clearest band's. A band whose share is up to 0.15 lower counts only if it gives a clearly higher temperature.</source>
      <translation>Verhindert, dass Kanäle mit starker Absorption der Luft die Temperatur bestimmen. Ein Kanal zählt voll, wenn sein Transmissionsgrad mindestens diesen Anteil desjenigen des klarsten Kanals erreicht. Liegt sein Anteil bis zu 0,15 darunter, zählt er nur, wenn er eine deutlich höhere Temperatur ergibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no temperature fits, 8 impossible emissivity, 16 hardly brighter than the sky, 32 raised by cold-pixel processing.</source>
      <translation>0 kennzeichnet ein gutes Pixel. Andere Werte sind Summen aus: 1 keine Daten in der Eingabe, 2 keine Temperatur passt, 8 unmöglicher Emissionsgrad, 16 kaum heller als der Himmel, 32 als kaltes Pixel angehoben.</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel mask</source>
      <translation>Maske der kalten Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>200 for cold pixels, 100 for their neighbours, 0 for the rest.</source>
      <translation>200 für kalte Pixel, 100 für ihre Nachbarn, 0 für den Rest.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Orient frames</source>
      <translation>Bilder orientieren</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Finds where each frame was taken and how the camera was turned.</source>
      <translation>Bestimmt, wo jedes Bild aufgenommen wurde und wie die Kamera ausgerichtet war.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A bundle adjustment fits the frames and the lens to the tie points and the GPS. Control points remove the error of the GPS, which is otherwise some metres. Hold a few back as check points: only those show how accurate the mosaic will be.</source>
      <translation>Eine Bündelblockausgleichung passt Bilder und Objektiv an die Verknüpfungspunkte und das GPS an. Passpunkte beseitigen den Fehler des GPS, der sonst einige Meter beträgt. Halten Sie einige als Kontrollpunkte zurück: Nur diese zeigen, wie genau das Mosaik wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The next step is "Orthomosaic".</source>
      <translation>Der nächste Schritt ist „Orthomosaik“.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Tie points</source>
      <translation>Verknüpfungspunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The layer or file from "Find tie points".</source>
      <translation>Der Layer oder die Datei aus „Verknüpfungspunkte suchen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Control points (gcp_list.txt)</source>
      <translation>Passpunkte (gcp_list.txt)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A text file of surveyed targets, as for OpenDroneMap. The first line is the CRS. Each further line marks one target in one frame: x, y, z, column, row, the frame's file name and the target's name.</source>
      <translation>Eine Textdatei mit eingemessenen Zielmarken, wie für OpenDroneMap. Die erste Zeile ist das KBS. Jede weitere Zeile markiert eine Zielmarke in einem Bild: x, y, z, Spalte, Zeile, Dateiname des Bilds und Name der Marke.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Check points</source>
      <translation>Kontrollpunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Names of points in the control file, separated by commas. These points take no part in the fit, so their errors show how accurate the map's position is.</source>
      <translation>Namen von Punkten der Passpunktdatei, durch Kommas getrennt. Diese Punkte nehmen nicht an der Ausgleichung teil, daher zeigen ihre Fehler die Lagegenauigkeit der Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Focal length (pixels)</source>
      <translation>Brennweite (Pixel)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The lens's focal length divided by the size of one detector pixel: 13 mm and 17 µm give 765. Empty: as the frames were imported.</source>
      <translation>Die Brennweite des Objektivs geteilt durch die Größe eines Detektorpixels: 13 mm und 17 µm ergeben 765. Leer: wie beim Import der Bilder.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>GPS accuracy (m)</source>
      <translation>GPS-Genauigkeit (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>How much the positions scatter. Empty: 2 m, or 0.5 m with RTK.</source>
      <translation>Wie stark die Positionen streuen. Leer: 2 m, mit RTK 0.5 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Control accuracy (m)</source>
      <translation>Passpunktgenauigkeit (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Raise it for points that were read from a map.</source>
      <translation>Erhöhen Sie den Wert für Punkte, die aus einer Karte abgegriffen wurden.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>A point for each frame, with the camera's adjusted position, attitude and lens.</source>
      <translation>Ein Punkt je Bild, mit der ausgeglichenen Position, Lage und Optik der Kamera.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>Errors, residuals, and the frames that were not placed.</source>
      <translation>Fehler, Residuen und die nicht orientierten Bilder.</translation>
    </message>
    <message>
      <location filename="../algorithms/orientframes.py" />
      <source>The error of each control and check point.</source>
      <translation>Der Fehler jedes Pass- und Kontrollpunkts.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Orthomosaic</source>
      <translation>Orthomosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Joins oriented thermal frames into one map, whose values stay temperatures.</source>
      <translation>Fügt orientierte Thermalbilder zu einer Karte zusammen, deren Werte Temperaturen bleiben.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>It takes the index from "Orient frames", projects each frame onto the ground, and blends those that see a place, with preference for the view from straight above.</source>
      <translation>Der Algorithmus übernimmt den Index aus „Bilder orientieren“, projiziert jedes Bild auf das Gelände und überblendet die Bilder, die einen Ort sehen, wobei der senkrechte Blick Vorrang hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The readings of an uncooled camera drift by several kelvin during a flight, and differ between the centre and the corners of a frame (vignetting). Both errors are estimated from the overlaps and removed. An error that all frames share stays, so calibrate the mosaic with ground readings.</source>
      <translation>Die Werte einer ungekühlten Kamera driften während eines Flugs um mehrere Kelvin und unterscheiden sich zwischen Bildmitte und Ecken (Vignettierung). Beide Fehler werden aus den Überlappungen geschätzt und entfernt. Ein Fehler, den alle Bilder teilen, bleibt; kalibrieren Sie das Mosaik daher mit Bodenmessungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>A slope on the ground and a drifting camera look partly alike. Their course in time tells them apart, and the uncertainty says how well. Ground readings in “Level a mosaic” remove what is left.</source>
      <translation>Ein Temperaturgefälle am Boden und eine driftende Kamera sehen zum Teil gleich aus. Ihr zeitlicher Verlauf trennt sie, und die Unsicherheit sagt, wie gut. Bodenmessungen in „Mosaik nivellieren“ entfernen den Rest.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The point layer from “Orient frames”. Filter it or select points to use only some of the frames.</source>
      <translation>Der Punktlayer aus „Bilder orientieren“. Filtern Sie ihn oder wählen Sie Punkte, um nur einige Bilder zu verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Elevation model</source>
      <translation>Höhenmodell</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>In any CRS and height datum. Empty: a surface is made by matching the frames.</source>
      <translation>In beliebigem KBS und Höhenbezug. Leer: Eine Oberfläche wird durch Bildzuordnung gebildet.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Empty: the size of the frames' pixels on the ground.</source>
      <translation>Leer: die Pixelgröße der Bilder am Boden.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Remove drift and vignetting</source>
      <translation>Drift und Vignettierung entfernen</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Turn it off to blend the frames as they are.</source>
      <translation>Schalten Sie dies aus, um die Bilder unverändert zu überblenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Mosaic</source>
      <translation>Mosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>In the unit of the frames.</source>
      <translation>In der Einheit der Bilder.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>View count</source>
      <translation>Anzahl der Ansichten</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>How many frames see each pixel.</source>
      <translation>Wie viele Bilder das jeweilige Pixel zeigen.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Spread between views</source>
      <translation>Streuung zwischen den Ansichten</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The standard deviation of the frames that see each pixel, in K.</source>
      <translation>Die Standardabweichung der Bilder, die das jeweilige Pixel zeigen, in K.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Uncertainty</source>
      <translation>Unsicherheit</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>One sigma of each pixel against the map's mean, in K. It leaves out the error that all pixels share.</source>
      <translation>Ein Sigma jedes Pixels gegenüber dem Mittel der Karte, in K. Der Fehler, den alle Pixel teilen, ist nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Surface model</source>
      <translation>Oberflächenmodell</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>The heights of the ground, roofs and trees that the mosaic lies on, in m.</source>
      <translation>Die Höhen von Boden, Dächern und Bäumen, auf denen das Mosaik liegt, in m.</translation>
    </message>
    <message>
      <location filename="../algorithms/orthomosaic.py" />
      <source>Each frame's drift, and what removing it does to the map.</source>
      <translation>Die Drift jedes Bildes, und was ihr Entfernen mit der Karte macht.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Sky from a panel or the conditions</source>
      <translation>Himmel aus Referenztafel oder Bedingungen</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Adds the sky radiance to an atmosphere table that lacks it, such as one from STAC or ISAC.</source>
      <translation>Ergänzt die Himmelsstrahlung in einer Atmosphärentabelle, der sie fehlt, etwa einer aus STAC oder ISAC.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>A level, matt panel of gold or crumpled aluminium foil reflects the sky. Draw a polygon round the pixels that lie wholly on the panel, and give its temperature and emissivity.</source>
      <translation>Eine waagerechte, matte Tafel aus Gold oder zerknitterter Alufolie spiegelt den Himmel. Zeichnen Sie ein Polygon um die Pixel, die ganz auf der Tafel liegen, und geben Sie ihre Temperatur und ihren Emissionsgrad an.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Without a panel, the sky is computed from the conditions, above all the water vapour and the ground elevation. Either way, the table's transmittance and path radiance are kept.</source>
      <translation>Ohne Tafel wird der Himmel aus den Bedingungen berechnet, vor allem aus Wasserdampf und Geländehöhe. In beiden Fällen bleiben Transmissionsgrad und Pfadstrahlung der Tabelle erhalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Atmosphere table</source>
      <translation>Atmosphärentabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>The table that the sky is added to. With a panel it may be empty: transmittance and path radiance are then computed from the height and the other conditions.</source>
      <translation>Die Tabelle, in der der Himmel ergänzt wird. Mit einer Tafel darf sie leer bleiben: Transmissionsgrad und Pfadstrahlung werden dann aus der Höhe und den übrigen Bedingungen berechnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel</source>
      <translation>Referenztafel</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>A polygon inside the panel's edge. Empty: the sky comes from the conditions.</source>
      <translation>Ein Polygon innerhalb des Tafelrands. Leer: Der Himmel ergibt sich aus den Bedingungen.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel temperature (°C)</source>
      <translation>Temperatur der Tafel (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>From a contact thermometer. For a good reflector, within 5 K is enough.</source>
      <translation>Von einem Kontaktthermometer. Bei einem guten Reflektor genügen 5 K Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Panel emissivity</source>
      <translation>Emissionsgrad der Tafel</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>1 − reflectance: about 0.05 for diffuse gold or crumpled aluminium foil.</source>
      <translation>1 − Reflexionsgrad: etwa 0.05 für diffuses Gold oder zerknitterte Aluminiumfolie.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Give the panel's temperature (PANEL_TEMPERATURE) in °C.</source>
      <translation>Geben Sie die Temperatur der Tafel (PANEL_TEMPERATURE) in °C an.</translation>
    </message>
    <message>
      <location filename="../algorithms/panelsky.py" />
      <source>Outline the panel (PANEL). For the built-in sky instead, give an atmosphere table (ATMOSPHERE) and no panel values.</source>
      <translation>Umranden Sie die Referenztafel (PANEL). Für den eingebauten Himmel geben Sie stattdessen eine Atmosphärentabelle (ATMOSPHERE) und keine Tafelwerte an.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Temperature of plots</source>
      <translation>Temperatur von Parzellen</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Gives a table of the temperature of each plot, roof or tree, on one map or more.</source>
      <translation>Liefert eine Tabelle der Temperatur jeder Parzelle, jedes Dachs oder Baums, auf einer Karte oder mehreren.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Each row has the mean, the median, the spread, percentiles, and the share of the zone that the map covers. A zone that is only partly covered is flagged. Where they are known, the row also has the uncertainty and the difference from the air.</source>
      <translation>Jede Zeile enthält Mittelwert, Median, Streuung, Perzentile und den Anteil der Zone, den die Karte abdeckt. Eine nur teilweise abgedeckte Zone wird markiert. Soweit bekannt, enthält die Zeile auch die Unsicherheit und die Differenz zur Luft.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>With a wet and a dry reference, it adds the crop water stress index, which is 0 at the wet one's temperature and 1 at the dry one's.</source>
      <translation>Mit einer nassen und einer trockenen Referenz kommt der Wasserstressindex (CWSI) hinzu. Er ist 0 bei der Temperatur der nassen und 1 bei der der trockenen.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Uncertainty rasters</source>
      <translation>Raster der Unsicherheit</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>One sigma in K, one raster for each map and in the same order. Empty: the raster that TIRkit wrote with the map, if it is still there.</source>
      <translation>Eine Standardabweichung in K, ein Raster je Karte und in derselben Reihenfolge. Leer: das Raster, das TIRkit mit der Karte geschrieben hat, falls es noch da ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>One or more, on any grids. Each band of a stack counts as a map.</source>
      <translation>Eines oder mehrere, auf beliebigen Gittern. Jeder Kanal eines Stapels zählt als Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>A vegetation index on any grid, to leave out the soil between plants.</source>
      <translation>Ein Vegetationsindex auf beliebigem Gitter, um den Boden zwischen den Pflanzen auszulassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Lowest NDVI</source>
      <translation>Kleinster NDVI</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Pixels with a lower NDVI, or with none, are left out.</source>
      <translation>Pixel mit kleinerem NDVI oder ohne NDVI werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the difference from the air. Empty: the one that each map was made with.</source>
      <translation>Für die Differenz zur Luft. Leer: die, mit der die jeweilige Karte erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>The same {names} is used for every map. If they are of different times, run each map by itself.</source>
      <translation>Für jede Karte gilt derselbe Wert von {names}. Stammen die Karten aus verschiedenen Zeiten, führen Sie jede einzeln aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>No zone has a pixel with a temperature. Check the zones, the CRS of both layers, and any margin, mask or NDVI.</source>
      <translation>Keine Zone hat ein Pixel mit einer Temperatur. Prüfen Sie die Zonen, das KBS beider Layer sowie Rand, Maske und NDVI.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the crop water stress index: polygons on the reference, whose median is read from each map.</source>
      <translation>Für den Wasserstressindex: Polygone auf der Referenz, deren Median aus jeder Karte gelesen wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>For the crop water stress index, if the reference is not on the map.</source>
      <translation>Für den Wasserstressindex, falls die Referenz nicht auf der Karte liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Wet reference</source>
      <translation>Nasse Referenz</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Dry reference</source>
      <translation>Trockene Referenz</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Wet reference (°C)</source>
      <translation>Nasse Referenz (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Dry reference (°C)</source>
      <translation>Trockene Referenz (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>There is no NDVI raster (NDVI), so MIN_NDVI has no effect.</source>
      <translation>Es gibt kein NDVI-Raster (NDVI), daher hat MIN_NDVI keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../algorithms/plotstatistics.py" />
      <source>Give one uncertainty raster for each of the {count} maps (UNCERTAINTY).</source>
      <translation>Geben Sie für jede der {count} Karten ein Raster der Unsicherheit an (UNCERTAINTY).</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Polish emissivity</source>
      <translation>Emissionsgrad glätten</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Removes noise and leftover traces of the atmosphere from emissivity spectra.</source>
      <translation>Entfernt Rauschen und Reste der Atmosphäre aus Emissionsgradspektren.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Features that stand out from the noise are kept, such as those of quartz and carbonates. Each pixel is treated on its own, so the map is not blurred. A spectrum that is too high or too low as a whole is not corrected.</source>
      <translation>Merkmale, die sich vom Rauschen abheben, bleiben erhalten, etwa die von Quarz und Karbonaten. Jedes Pixel wird für sich behandelt, daher verschwimmt die Karte nicht. Ein Spektrum, das insgesamt zu hoch oder zu tief liegt, wird nicht korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Strength</source>
      <translation>Stärke</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Higher values remove more noise, but also more of the faint features. 0 leaves the noise in.</source>
      <translation>Höhere Werte entfernen mehr Rauschen, aber auch mehr von den schwachen Merkmalen. 0 belässt das Rauschen.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Remove the atmosphere's lines</source>
      <translation>Atmosphärenlinien entfernen</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Subtracts the pattern of water vapour and ozone where a spectrum shows it.</source>
      <translation>Zieht das Muster von Wasserdampf und Ozon ab, wo ein Spektrum es zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>Polished emissivity</source>
      <translation>Geglätteter Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/polish.py" />
      <source>On the same bands. Bad bands are no-data.</source>
      <translation>In denselben Kanälen. Fehlerhafte Kanäle erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repair dead pixels and stripes</source>
      <translation>Tote Pixel und Streifen reparieren</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repairs a radiance cube's dead and blinking pixels and its stripes.</source>
      <translation>Repariert tote und blinkende Pixel sowie Streifen eines Strahldichtewürfels.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A dead or blinking value is predicted from the same pixel's other bands, so small targets and edges stay sharp. Only a pixel that is dead in all bands is filled from its neighbours. Values without a fault are not changed.</source>
      <translation>Ein toter oder blinkender Wert wird aus den übrigen Kanälen desselben Pixels geschätzt, sodass kleine Objekte und Kanten scharf bleiben. Nur ein in allen Kanälen totes Pixel wird aus seinen Nachbarn gefüllt. Fehlerfreie Werte bleiben unverändert.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Run it before the cube is rectified, while each column still comes from one detector. A thin line on the ground that follows one column from end to end is mistaken for a stripe.</source>
      <translation>Führen Sie es vor der Entzerrung des Würfels aus, solange jede Spalte noch von einem Detektor stammt. Eine dünne Linie am Boden, die einer Spalte von Anfang bis Ende folgt, wird für einen Streifen gehalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Remove stripes</source>
      <translation>Streifen entfernen</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Evens out columns that read too high or too low along the whole flight line, in one band or in all.</source>
      <translation>Gleicht Spalten aus, die entlang der ganzen Fluglinie zu hoch oder zu tief messen, in einem Kanal oder in allen.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Blink threshold (0 = off)</source>
      <translation>Schwellenwert für Blinken (0 = aus)</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A value counts as blinking if it lies this many standard deviations from what the pixel's other bands predict. A lower threshold repairs more values.</source>
      <translation>Ein Wert gilt als blinkend, wenn er so viele Standardabweichungen von dem abweicht, was die anderen Kanäle des Pixels vorhersagen. Ein niedrigerer Schwellenwert repariert mehr Werte.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Calibration polynomials</source>
      <translation>Kalibrierpolynome</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>A table with column, band, c0, c1, c2 … Each radiance L, in W/(m² sr µm), first becomes c0 + c1·L + c2·L² …</source>
      <translation>Eine Tabelle mit column, band, c0, c1, c2 … Jede Strahldichte L, in W/(m² sr µm), wird zuerst zu c0 + c1·L + c2·L² …</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repaired cube</source>
      <translation>Reparierter Würfel</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>In W/(m² sr µm).</source>
      <translation>In W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Repairs</source>
      <translation>Reparaturen</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>0 for an unchanged pixel, or the sum of: 1 dead, 2 blinking, 4 stripe.</source>
      <translation>0 für ein unverändertes Pixel, sonst die Summe aus: 1 tot, 2 blinkend, 4 Streifen.</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels with dead values</source>
      <translation>Pixel mit toten Werten</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels that blinked</source>
      <translation>Blinkende Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/repair.py" />
      <source>Pixels in stripes</source>
      <translation>Pixel in Streifen</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Temperature and emissivity (recommended)</source>
      <translation>Temperatur und Emissionsgrad (empfohlen)</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Finds temperature and emissivity from a radiance cube, and needs no weather data.</source>
      <translation>Bestimmt Temperatur und Emissionsgrad aus einem Strahldichtewürfel und braucht keine Wetterdaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>It first finds the atmosphere from the cube's own spectra. Then it compares each pixel with the kinds of surface known from laboratory spectra, which gives the temperature and its uncertainty. Bare metal is flagged in the quality raster.</source>
      <translation>Zuerst wird die Atmosphäre aus den Spektren des Würfels bestimmt. Dann wird jedes Pixel mit den Oberflächenarten verglichen, die aus Laborspektren bekannt sind; das ergibt die Temperatur und ihre Unsicherheit. Blankes Metall wird im Qualitätsraster markiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>Give it the cube as the instrument recorded it. It mends the detector's faults, leaves out bands that disagree with the rest, fits the smile, and recognises cloud overhead and the sky in a tripod's scan. Ground plots of known temperature, such as water, correct the sensor's calibration.</source>
      <translation>Geben Sie den Würfel so an, wie das Instrument ihn aufgezeichnet hat. Das Werkzeug behebt die Fehler des Detektors, lässt Kanäle aus, die den übrigen widersprechen, passt den Smile an und erkennt Wolken über der Szene sowie den Himmel in einer Stativaufnahme. Messflächen bekannter Temperatur, etwa Wasser, korrigieren die Kalibrierung des Sensors.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>If you give an atmosphere table, it is used unchanged and must include the sky radiance. The uncertainty grows if the table fits the scene badly.</source>
      <translation>Wenn Sie eine Atmosphärentabelle angeben, wird sie unverändert verwendet und muss die Himmelsstrahlung enthalten. Die Unsicherheit wächst, wenn die Tabelle schlecht zur Szene passt.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>The temperature's likely error in K (one standard deviation), from the noise, the unknown emissivity and the atmosphere. It holds the error of the sensor's calibration only if you give its uncertainty, or ground plots.</source>
      <translation>Der wahrscheinliche Fehler der Temperatur in K (eine Standardabweichung), aus Rauschen, unbekanntem Emissionsgrad und Atmosphäre. Der Kalibrierfehler des Sensors ist nur enthalten, wenn Sie seine Unsicherheit oder Messflächen angeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/retrieve.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no known kind of surface fits, 8 bare metal or an impossible emissivity, 16 uncertainty above 3 K or too little contrast with a cloud, 64 sky, 128 a dead or blinking value was mended.</source>
      <translation>0 kennzeichnet ein gutes Pixel. Andere Werte sind Summen aus: 1 keine Daten in der Eingabe, 2 keine bekannte Oberflächenart passt, 8 blankes Metall oder unmöglicher Emissionsgrad, 16 Unsicherheit über 3 K oder zu wenig Kontrast zu einer Wolke, 64 Himmel, 128 ein toter oder blinkender Wert wurde ersetzt.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Mineral and material map (SAM)</source>
      <translation>Mineral- und Materialkarte (SAM)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Names each pixel of an emissivity cube after the most similar library spectrum.</source>
      <translation>Benennt jedes Pixel eines Emissionsgradwürfels nach dem ähnlichsten Bibliotheksspektrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The spectral angle mapper (Kruse et al. 1993) measures how much two spectra differ in shape, as an angle. With laboratory spectra, which include the built-in ones, choose the mean-removed angle: it ignores the depth of features, which changes with grain size. Name only the materials that can occur at your site.</source>
      <translation>Der Spectral Angle Mapper (Kruse et al. 1993) misst als Winkel, wie stark sich zwei Spektren in der Form unterscheiden. Wählen Sie bei Laborspektren, zu denen die eingebauten gehören, den mittelwertbereinigten Winkel: Er ignoriert die Tiefe der Merkmale, die von der Korngröße abhängt. Nennen Sie nur Materialien, die in Ihrem Gebiet vorkommen können.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Featureless pixels, such as water and vegetation, stay unclassified unless the library is your own and has a featureless spectrum.</source>
      <translation>Merkmalslose Pixel wie Wasser und Vegetation bleiben unklassifiziert, außer Sie verwenden eine eigene Bibliothek mit einem merkmalslosen Spektrum.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Built-in materials: {names}.</source>
      <translation>Eingebaute Materialien: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>You can also name any material of Identify materials (tirkit:identify), which names far more pixels rightly and gives a confidence.</source>
      <translation>Sie können auch jedes Material von „Materialien bestimmen“ (tirkit:identify) nennen, das weit mehr Pixel richtig benennt und eine Konfidenz liefert.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Materials (empty = all)</source>
      <translation>Materialien (leer = alle)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Names separated by commas, such as: goethite, kaolinite, quartz. Each name becomes one class, made of all the spectra that carry it.</source>
      <translation>Durch Kommas getrennte Namen, etwa: goethite, kaolinite, quartz. Jeder Name wird zu einer Klasse aus allen Spektren, die ihn tragen.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Measure</source>
      <translation>Ähnlichkeitsmaß</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The spectral angle suits spectra collected from the scene. The mean-removed angle ignores contrast, and suits laboratory spectra.</source>
      <translation>Der Spektralwinkel eignet sich für Spektren aus der Szene. Der mittelwertbereinigte Winkel ignoriert den Kontrast und eignet sich für Laborspektren.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Spectral angle</source>
      <translation>Spektralwinkel</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Mean-removed angle</source>
      <translation>Mittelwertbereinigter Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Largest angle (°)</source>
      <translation>Größter Winkel (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Pixels further from every material stay unclassified. Try 4 for the spectral angle, and 35 for the mean-removed one.</source>
      <translation>Pixel, die von jedem Material weiter entfernt sind, bleiben unklassifiziert. Versuchen Sie 4 für den Spektralwinkel und 35 für den mittelwertbereinigten.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Only bands in this range are compared. Empty: 8 to 13 µm with the built-in library, and all good bands with your own.</source>
      <translation>Nur Kanäle in diesem Bereich werden verglichen. Leer: 8 bis 13 µm mit der eingebauten Bibliothek, alle guten Kanäle mit einer eigenen.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Least contrast (0 = off)</source>
      <translation>Kleinster Kontrast (0 = aus)</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>A pixel is featureless if the standard deviation of its spectrum, without the noise, is below this share of its mean. Raise it if vegetation is given a mineral; lower it for fine soils.</source>
      <translation>Ein Pixel ist merkmalslos, wenn die Standardabweichung seines Spektrums ohne das Rauschen unter diesem Anteil seines Mittelwerts liegt. Erhöhen Sie den Wert, wenn Vegetation ein Mineral zugewiesen wird; senken Sie ihn für feinkörnige Böden.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>The class of each pixel; 0 is unclassified.</source>
      <translation>Die Klasse jedes Pixels; 0 ist unklassifiziert.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>One band for each material, with the pixel's angle to it in degrees. A smaller angle is a better match.</source>
      <translation>Ein Kanal je Material, mit dem Winkel des Pixels dazu in Grad. Ein kleinerer Winkel bedeutet eine bessere Übereinstimmung.</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>Abundance</source>
      <translation>Abundanz</translation>
    </message>
    <message>
      <location filename="../algorithms/sam.py" />
      <source>One divided by each angle. It shows how much a pixel resembles a material, not how much of it the pixel holds. Three materials are shown as red, green and blue.</source>
      <translation>Eins geteilt durch jeden Winkel. Das zeigt, wie sehr ein Pixel einem Material ähnelt, nicht wie viel es davon enthält. Drei Materialien werden als Rot, Grün und Blau dargestellt.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Sample scene</source>
      <translation>Beispielszene</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Simulates a radiance cube whose true temperature and emissivity are known.</source>
      <translation>Simuliert einen Strahldichtewürfel, bei dem wahre Temperatur und wahrer Emissionsgrad bekannt sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The invented landscape has forest, fields, a river, a road, two metal roofs and a quarry of quartz, kaolinite and calcite. Use it to learn the tools, or to see what a sensor could achieve in given conditions. The scene is simulated with the same model of the air that the tools correct with, so expect larger errors on real data.</source>
      <translation>Die erfundene Landschaft hat Wald, Felder, einen Fluss, eine Straße, zwei Metalldächer und einen Steinbruch mit Quarz, Kaolinit und Calcit. Lernen Sie damit die Werkzeuge kennen, oder sehen Sie, was ein Sensor unter bestimmten Bedingungen leisten könnte. Die Szene wird mit demselben Luftmodell simuliert, mit dem die Werkzeuge korrigieren; rechnen Sie bei echten Daten daher mit größeren Fehlern.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Default (Specim OWL)</source>
      <translation>Standard (Specim OWL)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The sensor whose bands are simulated.</source>
      <translation>Der Sensor, dessen Kanäle simuliert werden.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Size (pixels)</source>
      <translation>Größe (Pixel)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The width and height of the scene.</source>
      <translation>Breite und Höhe der Szene.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Noise (W/(m² sr µm))</source>
      <translation>Rauschen (W/(m² sr µm))</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The standard deviation added to each value; 0.02 is about 0.13 K.</source>
      <translation>Die Standardabweichung des Rauschens, das zu jedem Wert addiert wird; 0.02 entspricht etwa 0.13 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Random seed</source>
      <translation>Zufallsstartwert</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The same seed gives the same scene.</source>
      <translation>Derselbe Startwert ergibt dieselbe Szene.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Flight line</source>
      <translation>Flugstreifen</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>0 gives a finished map. 1, 2 or 3 gives that raw line of a survey over hills, twice as long as wide and with a field of view of 40°, to practise geocoding.</source>
      <translation>0 ergibt eine fertige Karte. 1, 2 oder 3 ergibt diesen rohen Streifen einer Befliegung über Hügeln, doppelt so lang wie breit und mit einem Sichtfeld von 40°, zum Üben des Geokodierens.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Add a real detector's faults</source>
      <translation>Fehler eines echten Detektors hinzufügen</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Stripes, banding, dead elements, blinking values, lost lines, noisy ends of the spectrum and two weak bands.</source>
      <translation>Streifen, Zeilenversatz, tote Elemente, blinkende Werte, verlorene Zeilen, verrauschte Enden des Spektrums und zwei schwache Kanäle.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Scan from a tripod, with sky</source>
      <translation>Stativaufnahme mit Himmel</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The top quarter is sky. The rows below lie from three times the horizontal distance (100 m, unless you give it) to a third of it.</source>
      <translation>Das obere Viertel ist Himmel. Die Zeilen darunter liegen zwischen dem Dreifachen der horizontalen Entfernung (100 m, falls nicht angegeben) und einem Drittel davon.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Radiance cube</source>
      <translation>Strahldichtewürfel</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>At the sensor, in W/(m² sr µm).</source>
      <translation>Am Sensor, in W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True temperature</source>
      <translation>Wahre Temperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>What a retrieval should find.</source>
      <translation>Was eine Ableitung ergeben sollte.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True emissivity</source>
      <translation>Wahrer Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Of the flight line, for geocoding.</source>
      <translation>Des Flugstreifens, zum Geokodieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The same for all flight lines.</source>
      <translation>Für alle Flugstreifen dasselbe.</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Ranges (m)</source>
      <translation>Entfernungen (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Each pixel's distance from the tripod.</source>
      <translation>Die Entfernung jedes Pixels vom Stativ.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Select frames</source>
      <translation>Bilder auswählen</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Keeps the frames that a mosaic needs: sharp ones along the strips of a flight.</source>
      <translation>Behält die Bilder, die ein Mosaik braucht: scharfe Bilder entlang der Flugstreifen.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>It leaves out take-off, landing and turns, and thins each strip to the overlap that you choose (Pech 2013). No file is deleted.</source>
      <translation>Start, Landung und Kurven entfallen, und jeder Flugstreifen wird auf die gewählte Überlappung ausgedünnt (Pech 2013). Es wird keine Datei gelöscht.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames without GPS get their position from a GPX track. If they have times, give the clock offset. For frames from a video, give the frame rate and the start.</source>
      <translation>Bilder ohne GPS erhalten ihre Position aus einem GPX-Track. Haben sie Zeitstempel, geben Sie den Uhrenversatz an. Für Bilder aus einem Video geben Sie Bildrate und Beginn an.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Overlap along a strip (%)</source>
      <translation>Längsüberlappung (%)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>80 suits most flights. 100 keeps every frame of the strips.</source>
      <translation>80 eignet sich für die meisten Flüge. 100 behält jedes Bild der Flugstreifen.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>GPX track</source>
      <translation>GPX-Track</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The flight's log, for frames that have no position.</source>
      <translation>Die Flugaufzeichnung, für Bilder ohne Position.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Clock offset (s)</source>
      <translation>Uhrenversatz (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>How far the camera's clock is ahead of the track's: 7200 for UTC+2.</source>
      <translation>Wie weit die Uhr der Kamera gegenüber der des Tracks vorgeht: 7200 für UTC+2.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frame rate (Hz)</source>
      <translation>Bildrate (Hz)</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames in the folder for each second of video. Measure it if you can.</source>
      <translation>Bilder im Ordner je Sekunde Video. Messen Sie den Wert nach Möglichkeit.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Start of the video</source>
      <translation>Beginn des Videos</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>When the first frame was taken: seconds after the track begins, or a time in UTC such as 2024-06-01 12:00:05.</source>
      <translation>Wann das erste Bild aufgenommen wurde: Sekunden nach Beginn des Tracks oder eine Zeit in UTC wie 2024-06-01 12:00:05.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The strips' height. Empty: the height above take-off, from the frames or track.</source>
      <translation>Höhe der Flugstreifen. Leer: die Höhe über dem Startpunkt, aus den Bildern oder dem Track.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The frames kept, with their strips.</source>
      <translation>Die behaltenen Bilder mit ihren Flugstreifen.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Selected frames</source>
      <translation>Ausgewählte Bilder</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Frames kept</source>
      <translation>Behaltene Bilder</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Strips</source>
      <translation>Flugstreifen</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The timing applies to a GPX track. Give one, or clear the timing.</source>
      <translation>Die Zeitangaben gelten für einen GPX-Track. Geben Sie einen an oder löschen Sie die Zeitangaben.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>Give either the clock offset, or the frame rate and the start.</source>
      <translation>Geben Sie entweder den Uhrenversatz oder Bildrate und Beginn an.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>No start is given, so the video is taken to begin with the track.</source>
      <translation>Es ist kein Beginn angegeben; daher wird angenommen, dass das Video mit dem Track beginnt.</translation>
    </message>
    <message>
      <location filename="../algorithms/selectframes.py" />
      <source>The start cannot be "{value}". Give seconds, or a time such as 2024-06-01 12:00:05.</source>
      <translation>Der Beginn kann nicht „{value}“ sein. Geben Sie Sekunden oder eine Zeit wie 2024-06-01 12:00:05 an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>A CSV file from one of the tools in the Atmosphere group. It replaces the height, the water vapour and the other conditions. Empty: the tool works out the atmosphere itself.</source>
      <translation>Eine CSV-Datei aus einem der Werkzeuge der Gruppe Atmosphäre. Sie ersetzt Höhe, Wasserdampf und die übrigen Bedingungen. Leer: Das Werkzeug bestimmt die Atmosphäre selbst.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>A CSV file with each band's transmittance, path radiance and sky radiance. Give it to any tool that asks for an atmosphere table.</source>
      <translation>Eine CSV-Datei mit Transmissionsgrad, Pfadstrahlung und Himmelsstrahlung jedes Kanals. Geben Sie sie jedem Werkzeug, das nach einer Atmosphärentabelle fragt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>The atmosphere table is used, so these have no effect: {names}.</source>
      <translation>Die Atmosphärentabelle wird verwendet, daher bleibt ohne Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>View geometry</source>
      <translation>Blickgeometrie</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>The raster from the tool “View geometry”. Each pixel then gets the atmosphere for its own height, elevation and view angle. It cannot be combined with an atmosphere table.</source>
      <translation>Das Raster aus dem Werkzeug „Blickgeometrie“. Jedes Pixel erhält dann die Atmosphäre für seine eigene Flughöhe, Geländehöhe und seinen Blickwinkel. Es lässt sich nicht mit einer Atmosphärentabelle kombinieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>For a view along the ground: a raster of each pixel's distance from the sensor, as from a laser scanner. If it or the scan is not georeferenced, they must have the same size. It replaces the horizontal distance. Pixels without a range become no-data.</source>
      <translation>Für einen Blick entlang des Bodens: ein Raster mit der Entfernung jedes Pixels vom Sensor, etwa von einem Laserscanner. Ist es oder die Aufnahme nicht georeferenziert, müssen beide gleich groß sein. Es ersetzt die horizontale Entfernung. Pixel ohne Entfernung werden zu Leerwerten.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Smile table</source>
      <translation>Smile-Tabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Smile is a shift of the wavelengths from one image column to the next. Give a CSV file with the fields column, band, wavelength_um and fwhm_um, or an ENVI file. It cannot be combined with an atmosphere table.</source>
      <translation>Smile ist eine Verschiebung der Wellenlängen von einer Bildspalte zur nächsten. Geben Sie eine CSV-Datei mit den Feldern column, band, wavelength_um und fwhm_um oder eine ENVI-Datei an. Sie lässt sich nicht mit einer Atmosphärentabelle kombinieren.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Prepare</source>
      <translation>Vorbereiten</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Atmosphere</source>
      <translation>Atmosphäre</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Temperature and emissivity</source>
      <translation>Temperatur und Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Calibrate and check</source>
      <translation>Kalibrieren und prüfen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Orthophotos</source>
      <translation>Orthophotos</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>thermal,infrared,temperature,emissivity</source>
      <translation>thermal,infrarot,temperatur,emissionsgrad,emissivität,wärmebild,infrared,temperature,emissivity</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>There is no parameter {name}; it is ignored.</source>
      <translation>Es gibt keinen Parameter {name}; er wird ignoriert.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Cancelled. No output was written.</source>
      <translation>Abgebrochen. Es wurde keine Ausgabe geschrieben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Corrects the instrument's readings: true temperature = gain · reading + bias, in °C. The tool “Camera gain and bias from a blackbody” finds both numbers.</source>
      <translation>Korrigiert die Messwerte des Geräts: wahre Temperatur = Gain · Messwert + Offset, in °C. Das Werkzeug „Kamera-Gain und -Offset aus Schwarzkörpermessungen“ bestimmt beide Zahlen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Lower 95 % bound</source>
      <translation>Untere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Upper 95 % bound</source>
      <translation>Obere 95-%-Grenze</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Unit of the readings</source>
      <translation>Einheit der Messwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Detected from the column's name, or else as °C below 180 and K above.</source>
      <translation>Wird am Spaltennamen erkannt; sonst gilt °C unter 180 und K darüber.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Detect</source>
      <translation>Erkennen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Ground plots</source>
      <translation>Messflächen am Boden</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Points or polygons, in any CRS, whose temperature you measured on the ground when the image was taken.</source>
      <translation>Punkte oder Polygone in beliebigem KBS, deren Temperatur Sie zur Zeit der Aufnahme am Boden gemessen haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Temperature field</source>
      <translation>Temperaturfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The field that holds each plot's measured temperature, as a number or as text. Plots without a value are left out, and the log names them.</source>
      <translation>Das Feld mit der gemessenen Temperatur jeder Messfläche, als Zahl oder Text. Messflächen ohne Wert werden ausgelassen, und das Protokoll nennt sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Window around points (pixels)</source>
      <translation>Fenster um Punkte (Pixel)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The side of the square that is averaged around a point; an odd number.</source>
      <translation>Die Seitenlänge des Quadrats, über das um einen Punkt gemittelt wird; eine ungerade Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Choose the field that holds the plots' temperature (FIELD): {fields}.</source>
      <translation>Wählen Sie das Feld mit der Temperatur der Messflächen (FIELD): {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>The map or the plots have no CRS, so both are taken to share their coordinates.</source>
      <translation>Die Karte oder die Messflächen haben kein KBS; daher wird für beide dasselbe Koordinatensystem angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Tick it for contact probes, or a thermometer set to the surface's emissivity. The result is then marked, so that emissivity is not corrected again.</source>
      <translation>Aktivieren Sie dies bei Kontaktfühlern oder einem Thermometer, das auf den Emissionsgrad der Oberfläche eingestellt ist. Das Ergebnis wird dann gekennzeichnet, damit der Emissionsgrad nicht erneut korrigiert wird.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Even surfaces</source>
      <translation>Gleich warme Flächen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>Polygons that each cover a surface of one temperature, such as a river. You need not know that temperature. The further a polygon stretches across the map, the better. The parts of a multipart feature count as one surface.</source>
      <translation>Polygone, die jeweils eine Fläche gleicher Temperatur abdecken, etwa einen Fluss. Sie müssen diese Temperatur nicht kennen. Je weiter ein Polygon über die Karte reicht, desto besser. Die Teile eines mehrteiligen Objekts gelten als eine Fläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>There are no plots (PLOTS), so these have no effect: {names}.</source>
      <translation>Es gibt keine Messflächen (PLOTS), daher bleibt dies ohne Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/calibration.py" />
      <source>A point for each plot, with its temperatures in °C and map minus ground in K.</source>
      <translation>Ein Punkt je Messfläche, mit ihren Temperaturen in °C und Karte minus Boden in K.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>There is no parameter {name}. Did you mean {meant}?</source>
      <translation>Es gibt keinen Parameter {name}. Meinten Sie {meant}?</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) is missing. Give it a value.</source>
      <translation>{label} ({name}) fehlt. Geben Sie einen Wert an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) cannot be "{value}".</source>
      <translation>{label} ({name}) kann nicht „{value}“ sein.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give a number from {low:g} to {high:g}, with a point as the decimal mark.</source>
      <translation>Geben Sie eine Zahl von {low:g} bis {high:g} an, mit Punkt als Dezimaltrennzeichen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give one of these numbers: {options}.</source>
      <translation>Geben Sie eine dieser Zahlen an: {options}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Check that it exists and is of the right kind.</source>
      <translation>Prüfen Sie, ob das Angegebene existiert und vom richtigen Typ ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude summer</source>
      <translation>Mittlere Breiten, Sommer</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude winter</source>
      <translation>Mittlere Breiten, Winter</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Tropical</source>
      <translation>Tropisch</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>US standard</source>
      <translation>US-Standard</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic summer</source>
      <translation>Subarktis, Sommer</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic winter</source>
      <translation>Subarktis, Winter</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The depth of water that all the vapour above the site would give as rain; 10 kg/m² is 1 cm. It matters more than any other condition. Empty: found from the scene by the tools that fit the atmosphere; otherwise taken from the profile or the humidity, or else typical for the climate and elevation.</source>
      <translation>Die Wasserhöhe, die der gesamte Dampf über dem Gebiet als Regen ergäbe; 10 kg/m² sind 1 cm. Sie ist wichtiger als jede andere Bedingung. Leer: Werkzeuge, die die Atmosphäre anpassen, bestimmen sie aus der Szene; sonst stammt sie aus dem Profil oder der Luftfeuchte oder ist typisch für Klima und Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Ground elevation (m)</source>
      <translation>Geländehöhe (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Above sea level. Empty: the profile's lowest level. Without a profile it is the mean of the view geometry, if one is given, or else 0.</source>
      <translation>Über dem Meeresspiegel. Leer: das unterste Niveau des Profils. Ohne Profil gilt das Mittel der Blickgeometrie, falls eine angegeben ist, sonst 0.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The sensor's height, up to orbit. Empty: a satellite's orbit, or else 100 m.</source>
      <translation>Höhe des Sensors, bis zur Umlaufbahn. Leer: die Bahnhöhe eines Satelliten, sonst 100 m.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Climate</source>
      <translation>Klima</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The model atmosphere that stands in for whatever you have not measured.</source>
      <translation>Die Modellatmosphäre, die alles ersetzt, was Sie nicht gemessen haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Measured near the ground during the flight. Empty: found from the scene by the tools that fit the atmosphere; otherwise taken from the profile or the climate.</source>
      <translation>Während des Flugs in Bodennähe gemessen. Leer: Werkzeuge, die die Atmosphäre anpassen, bestimmen den Wert aus der Szene; sonst stammt er aus dem Profil oder dem Klima.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>At the ground during the flight. Give the air temperature with it.</source>
      <translation>Am Boden während des Flugs. Geben Sie dazu die Lufttemperatur an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Atmospheric profile</source>
      <translation>Atmosphärenprofil</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>A radiosonde (University of Wyoming, IGRA, ARM), pressure levels of ERA5, GFS or MERRA-2 as netCDF, GRIB or CSV, or your own table of pressure, temperature and humidity. It is scaled to the water vapour if you give that.</source>
      <translation>Eine Radiosonde (University of Wyoming, IGRA, ARM), Druckflächen von ERA5, GFS oder MERRA-2 als netCDF, GRIB oder CSV, oder Ihre eigene Tabelle mit Druck, Temperatur und Feuchte. Das Profil wird auf den Wasserdampf skaliert, wenn Sie ihn angeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>View angle (°)</source>
      <translation>Blickwinkel (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The angle between the sensor's line of sight and the vertical. 0 looks straight down.</source>
      <translation>Der Winkel zwischen der Blickrichtung des Sensors und der Senkrechten. 0 blickt gerade nach unten.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Horizontal distance (m)</source>
      <translation>Horizontale Entfernung (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>For a view along the ground, as from a tripod. It replaces height and view angle.</source>
      <translation>Für einen Blick entlang des Bodens, etwa vom Stativ. Ersetzt Höhe und Blickwinkel.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Sky view factor</source>
      <translation>Himmelssichtfaktor</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The share of a surface's surroundings that is clear sky: 1 for open level ground, 0.5 for a wall or rock face, 0 under low cloud. The rest radiates at air temperature.</source>
      <translation>Der Anteil klaren Himmels an der Umgebung einer Oberfläche: 1 für offenes, ebenes Gelände, 0.5 für eine Mauer oder Felswand, 0 unter tiefen Wolken. Der Rest strahlt mit Lufttemperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>For a profile file of several places. Empty: the centre of the input raster.</source>
      <translation>Für eine Profildatei mit mehreren Orten. Leer: die Mitte des Eingaberasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Time of the profile (UTC)</source>
      <translation>Zeit des Profils (UTC)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Picks one time from a profile file that holds several, such as 2024-06-01 10:30. Empty: the time of the input raster, if there is one that states it.</source>
      <translation>Wählt einen Zeitpunkt aus einer Profildatei mit mehreren, etwa 2024-06-01 10:30. Leer: die Zeit des Eingaberasters, falls es eines gibt, das sie angibt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Latitude of the profile (°)</source>
      <translation>Breitengrad des Profils (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Longitude of the profile (°)</source>
      <translation>Längengrad des Profils (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>No profile is given (PROFILE), so these have no effect: {names}.</source>
      <translation>Es ist kein Profil angegeben (PROFILE), daher sind diese Angaben ohne Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>{sensor} (nominal)</source>
      <translation>{sensor} (nominell)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Needed only if the raster does not state its wavelengths. “Nominal” means that the bands come from the data sheet, so your instrument's own band table is more exact.</source>
      <translation>Nur nötig, wenn das Raster seine Wellenlängen nicht angibt. „Nominell“ heißt, dass die Kanäle aus dem Datenblatt stammen; die Kanaltabelle Ihres eigenen Geräts ist daher genauer.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>From the raster's metadata</source>
      <translation>Aus den Metadaten des Rasters</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Band table</source>
      <translation>Kanaltabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>A text file with each band's centre (wavelength_um) and width (fwhm_um), or with response curves. It overrides the sensor and any other source of wavelengths.</source>
      <translation>Eine Textdatei mit Mitte (wavelength_um) und Breite (fwhm_um) jedes Kanals oder mit Empfindlichkeitskurven. Sie hat Vorrang vor dem Sensor und jeder anderen Quelle von Wellenlängen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Only the raster's wavelengths are used, not its pixel values. Without a raster, choose a sensor or a band table.</source>
      <translation>Nur die Wellenlängen des Rasters werden verwendet, nicht seine Pixelwerte. Wählen Sie ohne Raster einen Sensor oder eine Kanaltabelle.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>It has no effect in this tool, which does not read the pixel values.</source>
      <translation>Ohne Wirkung in diesem Werkzeug, das die Pixelwerte nicht liest.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>A raster of calibrated thermal radiance with one band for each wavelength, in any format that QGIS opens.</source>
      <translation>Ein Raster kalibrierter thermischer Strahldichte mit einem Kanal je Wellenlänge, in jedem Format, das QGIS öffnet.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The unit of the cube's values. The log says which was detected.</source>
      <translation>Die Einheit der Werte des Würfels. Das Protokoll nennt die erkannte Einheit.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Radiance unit</source>
      <translation>Einheit der Strahldichte</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The bands are unknown. Give a raster (INPUT), a sensor (SENSOR) or a band table.</source>
      <translation>Die Kanäle sind unbekannt. Geben Sie ein Raster (INPUT), einen Sensor (SENSOR) oder eine Kanaltabelle an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/emissivity.py" />
      <source>Emissivity cube</source>
      <translation>Emissionsgradwürfel</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/emissivity.py" />
      <source>A raster of emissivity from 0 to 1 with one band for each wavelength, as the temperature and emissivity tools write it.</source>
      <translation>Ein Raster des Emissionsgrads von 0 bis 1 mit einem Kanal je Wellenlänge, wie es die Werkzeuge für Temperatur und Emissionsgrad schreiben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/field_of_view.py" />
      <source>Field of view across the frame (°)</source>
      <translation>Sichtfeld über die Bildbreite (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/field_of_view.py" />
      <source>From the data sheet. Empty: from the frames' tags.</source>
      <translation>Laut Datenblatt. Leer: aus den Metadaten der Bilder.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Shortest wavelength (µm)</source>
      <translation>Kürzeste Wellenlänge (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Longest wavelength (µm)</source>
      <translation>Längste Wellenlänge (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Give the flight's height and the ground's elevation. The water vapour and the air temperature may stay empty, since they are found from the scene. If you give them, they are combined with what the scene shows, and the log says when the two disagree. The fit needs at least 12 narrow bands; with fewer, the conditions are used as given.</source>
      <translation>Geben Sie Flughöhe und Geländehöhe an. Wasserdampf und Lufttemperatur dürfen leer bleiben, da sie aus der Szene bestimmt werden. Geben Sie sie an, werden sie mit dem kombiniert, was die Szene zeigt, und das Protokoll meldet Widersprüche. Die Anpassung braucht mindestens 12 schmale Kanäle; bei weniger gelten die Bedingungen wie angegeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Mend the detector's faults</source>
      <translation>Fehler des Detektors beheben</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Finds stripes, dead elements and blinking values, along columns or rows, and mends them as the cube is read. Turn it off to look for a gas that shows in one band alone.</source>
      <translation>Findet Streifen, tote Elemente und blinkende Werte entlang der Spalten oder Zeilen und behebt sie beim Lesen des Würfels. Schalten Sie es aus, um ein Gas zu suchen, das sich nur in einem Kanal zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Uncertainty of the sensor's calibration (K)</source>
      <translation>Unsicherheit der Sensorkalibrierung (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>One standard deviation, as the sensor's maker or your laboratory states it. No scene can show it, so it is added to each pixel's uncertainty. With ground plots, it says how far they may move the result. Empty: it is left out.</source>
      <translation>Eine Standardabweichung, wie der Hersteller des Sensors oder Ihr Labor sie angibt. Keine Szene kann sie zeigen, daher wird sie zur Unsicherheit jedes Pixels hinzugefügt. Mit Messflächen gibt sie an, wie weit diese das Ergebnis verschieben dürfen. Leer: Sie bleibt unberücksichtigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>Fit of each band</source>
      <translation>Anpassung je Band</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>A table of each band's noise, of the radiance that the fit leaves unexplained, of the band's corrections with their uncertainty, of what was mended in it, and of whether it was left out.</source>
      <translation>Eine Tabelle mit dem Rauschen jedes Kanals, der Strahldichte, die die Anpassung nicht erklärt, den Korrekturen des Kanals samt Unsicherheit, den behobenen Fehlern und der Angabe, ob er ausgelassen wurde.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>The fitted atmosphere, how well it explains the spectra, and what the scene could not determine.</source>
      <translation>Die angepasste Atmosphäre, wie gut sie die Spektren erklärt und was die Szene nicht bestimmen konnte.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/fit.py" />
      <source>{quantity}, one sigma</source>
      <translation>{quantity}, ein Sigma</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>Frame index</source>
      <translation>Bildindex</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>The point layer from “Import camera frames” or a later step. Filter it or select points to use only some of the frames.</source>
      <translation>Der Punktlayer aus „Kamerabilder importieren“ oder einem späteren Schritt. Filtern Sie ihn oder wählen Sie Punkte, um nur einige Bilder zu verwenden.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/frames.py" />
      <source>Imported frames</source>
      <translation>Importierte Bilder</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The air is taken as perfectly clear in the clearest band, so its effect there is not corrected. Emissivity spectra come out well, but temperatures lie too close to the air temperature, and more so from a higher flight. The table has no sky radiance: add it with “Sky from a panel or the conditions”.</source>
      <translation>Im klarsten Kanal gilt die Luft als völlig klar, daher wird ihre Wirkung dort nicht korrigiert. Die Emissionsgradspektren gelingen gut, aber die Temperaturen liegen zu nah an der Lufttemperatur, umso mehr, je höher der Flug ist. Die Tabelle hat keine Himmelsstrahlung: Ergänzen Sie sie mit „Himmel aus Referenztafel oder Bedingungen“.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Least thermal contrast (K)</source>
      <translation>Kleinster thermischer Kontrast (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The run is refused if the warm and the cool vegetation or water differ by less than this.</source>
      <translation>Der Lauf wird abgelehnt, wenn sich warme und kühle Vegetation oder Wasser um weniger als diesen Wert unterscheiden.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>A CSV file with each band's transmittance and path radiance, but no sky radiance.</source>
      <translation>Eine CSV-Datei mit Transmissionsgrad und Pfadstrahlung jedes Kanals, aber ohne Himmelsstrahlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Pixels used</source>
      <translation>Verwendete Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>The pixels that the result rests on. Check on the map that they lie on vegetation or water.</source>
      <translation>Die Pixel, auf denen das Ergebnis beruht. Prüfen Sie in der Karte, ob sie auf Vegetation oder Wasser liegen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Plots of the pixels' spectra, transmittance and path radiance.</source>
      <translation>Diagramme der Pixelspektren, des Transmissionsgrads und der Pfadstrahlung.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Thermal contrast (K)</source>
      <translation>Thermischer Kontrast (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/in_scene.py" />
      <source>Clearest band (µm)</source>
      <translation>Klarster Kanal (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/layers.py" />
      <source>{name} is not a raster file. Export it as GeoTIFF first.</source>
      <translation>{name} ist keine Rasterdatei. Exportieren Sie den Layer zuerst als GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Spectral library (empty = built-in)</source>
      <translation>Spektralbibliothek (leer = eingebaute)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>An ECOSTRESS, ASTER or USGS text file, an ENVI library (.sli) or a CSV file. For a whole folder, paste its path.</source>
      <translation>Eine ECOSTRESS-, ASTER- oder USGS-Textdatei, eine ENVI-Bibliothek (.sli) oder eine CSV-Datei. Für einen ganzen Ordner fügen Sie dessen Pfad ein.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Library values</source>
      <translation>Werte der Bibliothek</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>What your library holds, if its files do not say or say it wrongly.</source>
      <translation>Was Ihre Bibliothek enthält, falls ihre Dateien es nicht oder falsch angeben.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Reflectance</source>
      <translation>Reflexionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>Only bands in this range are compared. Empty: 8 to 13 µm.</source>
      <translation>Nur Kanäle in diesem Bereich werden verglichen. Leer: 8 bis 13 µm.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/library.py" />
      <source>The built-in library</source>
      <translation>Die eingebaute Bibliothek</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/manual.py" />
      <source>Read more in the manual</source>
      <translation>Mehr dazu im Handbuch (Englisch)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/manual.py" />
      <source>Contents of the manual</source>
      <translation>Inhalt des Handbuchs</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/mask.py" />
      <source>Mask</source>
      <translation>Maske</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/mask.py" />
      <source>Areas to leave out, such as cloud. Give polygons, or a raster on any grid whose values other than 0 mark them. They become no-data, and take no part in any fit or statistic. Landsat's clouds need no mask if the scene's QA file is in the band's folder.</source>
      <translation>Auszulassende Bereiche, etwa Wolken. Geben Sie Polygone an oder ein Raster auf beliebigem Gitter, dessen Werte ungleich 0 sie markieren. Sie bleiben ohne Daten und gehen in keine Anpassung oder Statistik ein. Die Wolken von Landsat brauchen keine Maske, wenn die QA-Datei der Szene im Ordner des Kanals liegt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>Models</source>
      <translation>Modelle</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>"{label}" is empty, so the step "{step}" is left out.</source>
      <translation>„{label}“ ist leer, daher entfällt der Schritt „{step}“.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/models.py" />
      <source>"{name}" has no effect without "{label}".</source>
      <translation>„{name}“ hat ohne „{label}“ keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight roll (°)</source>
      <translation>Einbauwinkel Rollen (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight pitch (°)</source>
      <translation>Einbauwinkel Nicken (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Boresight heading (°)</source>
      <translation>Einbauwinkel Kurs (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Time offset (s)</source>
      <translation>Zeitversatz (s)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>In m above sea level, on any grid. Empty: flat ground at the ground elevation.</source>
      <translation>In m über dem Meeresspiegel, auf beliebigem Gitter. Leer: ebenes Gelände auf der Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Above sea level. Used only without an elevation model.</source>
      <translation>Über dem Meeresspiegel. Wird nur ohne Höhenmodell verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Field of view (°)</source>
      <translation>Sichtfeld (°)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Across the track, from edge to edge: 40° for TASI.</source>
      <translation>Quer zur Flugrichtung, von Rand zu Rand: 40° für TASI.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>How far the sensor is turned against the navigation's axes.</source>
      <translation>Wie weit der Sensor gegen die Achsen der Navigation verdreht ist.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Times of the lines</source>
      <translation>Zeiten der Zeilen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>For navigation by time: a table with each scan line's time, on the same clock.</source>
      <translation>Für eine Navigation nach Zeit: eine Tabelle mit der Zeit jeder Scanzeile, nach derselben Uhr.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Time of the first line</source>
      <translation>Zeit der ersten Zeile</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>With the line rate, instead of a table: seconds on the navigation's clock, 10:42:07.25, or 2026-06-01 10:42:07.25 in UTC.</source>
      <translation>Mit der Zeilenrate, statt einer Tabelle: Sekunden nach der Uhr der Navigation, 10:42:07.25 oder 2026-06-01 10:42:07.25 in UTC.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Line rate (Hz)</source>
      <translation>Zeilenrate (Hz)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Scan lines per second. It goes with the time of the first line.</source>
      <translation>Scanzeilen pro Sekunde. Sie gehört zur Zeit der ersten Zeile.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Geoid height (m)</source>
      <translation>Geoidhöhe (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>How far sea level lies above the ellipsoid at the site. Give it if the navigation has GPS heights and the DEM is above sea level. It is taken off the altitudes.</source>
      <translation>Wie hoch der Meeresspiegel am Ort über dem Ellipsoid liegt. Geben Sie sie an, wenn die Navigation GPS-Höhen hat und das DHM Höhen über dem Meer. Sie wird von den Flughöhen abgezogen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>The first column is on the right</source>
      <translation>Die erste Spalte liegt rechts</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>As seen in the direction of flight. Otherwise it is on the left.</source>
      <translation>In Flugrichtung gesehen. Sonst liegt sie links.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>CRS of eastings and northings</source>
      <translation>KBS der Rechts- und Hochwerte</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>For positions whose file names no CRS. Empty: that of the DEM, or of the result.</source>
      <translation>Für Positionen, deren Datei kein KBS nennt. Leer: das des DHM oder des Ergebnisses.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/navigation.py" />
      <source>Added to the lines' times. If the navigation has no times, it is in lines.</source>
      <translation>Wird zu den Zeiten der Zeilen addiert. Hat die Navigation keine Zeiten, gilt er in Zeilen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature unit</source>
      <translation>Temperatureinheit</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The unit of the temperatures written.</source>
      <translation>Die Einheit der ausgegebenen Temperaturen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The temperature of the surface itself, as a contact thermometer would read it.</source>
      <translation>Die Temperatur der Oberfläche selbst, wie ein Kontaktthermometer sie messen würde.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The emissivity at each wavelength. A band is no-data if the input marks it as bad, or if the air hides the ground in it.</source>
      <translation>Der Emissionsgrad bei jeder Wellenlänge. Ein Kanal bleibt ohne Daten, wenn die Eingabe ihn als schlecht markiert oder die Luft in ihm den Boden verdeckt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Quality</source>
      <translation>Qualität</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>0 marks a good pixel. Other values are sums of: 1 no data in the input, 2 no temperature fits, 4 the search did not settle (DEFILTE and ARTEMISS), 8 bare metal or an impossible emissivity, 16 too little contrast with the sky, 64 sky (seen from a tripod), 128 a value that the provider filled in.</source>
      <translation>0 kennzeichnet ein gutes Pixel. Andere Werte sind Summen aus: 1 keine Daten in der Eingabe, 2 keine Temperatur passt, 4 die Suche konvergierte nicht (DEFILTE und ARTEMISS), 8 blankes Metall oder unmöglicher Emissionsgrad, 16 zu wenig Kontrast zum Himmel, 64 Himmel (vom Stativ gesehen), 128 ein vom Anbieter ergänzter Wert.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The temperature's likely error in K (one standard deviation), from noise and from the method. It leaves out errors of the atmosphere and of the sensor's calibration, which are often larger.</source>
      <translation>Der wahrscheinliche Fehler der Temperatur in K (eine Standardabweichung), aus Rauschen und Methode. Fehler der Atmosphäre und der Sensorkalibrierung, die oft größer sind, sind nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{stronger} is used, so these have no effect: {names}.</source>
      <translation>{stronger} wird verwendet, daher bleiben diese ohne Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{layer} has no field {field}. Choose one of: {fields}.</source>
      <translation>{layer} hat kein Feld {field}. Wählen Sie eines von: {fields}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{value} is no known CRS. Give a code such as EPSG:32632.</source>
      <translation>{value} ist kein bekanntes KBS. Geben Sie einen Code wie EPSG:32632 an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{name} cannot be loaded. Check its path.</source>
      <translation>{name} kann nicht geladen werden. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>It needs at least 12 narrow bands, a clear sky and an accurate atmosphere that includes the sky radiance. If the water vapour is a guess, make the table with “Atmosphere fitted to the scene”, or use “Temperature and emissivity (recommended)” instead.</source>
      <translation>Nötig sind mindestens 12 schmale Kanäle, ein klarer Himmel und eine genaue Atmosphäre mit Himmelsstrahlung. Ist der Wasserdampf nur geschätzt, erstellen Sie die Tabelle mit „An die Szene angepasste Atmosphäre“, oder verwenden Sie stattdessen „Temperatur und Emissionsgrad (empfohlen)“.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Filter width (µm)</source>
      <translation>Filterbreite (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>The range of wavelengths over which the emissivity is smoothed. It is rounded to whole bands, at least three. A wider filter resists noise, but mistakes more of a mineral's features for the sky's.</source>
      <translation>Der Wellenlängenbereich, über den der Emissionsgrad geglättet wird. Er wird auf ganze Kanäle gerundet, mindestens drei. Ein breiterer Filter ist robuster gegen Rauschen, hält aber mehr Merkmale eines Minerals für die des Himmels.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Steady weak results with NEM</source>
      <translation>Schwache Ergebnisse mit NEM stabilisieren</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/smoothness.py" />
      <source>Where smoothness says little about the temperature, the result is drawn towards the one for a highest emissivity of 0.975, unless the spectrum contradicts that. Off: smoothness alone decides.</source>
      <translation>Wo die Glätte wenig über die Temperatur aussagt, wird das Ergebnis zu dem für einen höchsten Emissionsgrad von 0,975 gezogen, sofern das Spektrum dem nicht widerspricht. Aus: Allein die Glätte entscheidet.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>How well the surface radiates: about 0.985 for water and crops, and 0.96 for dry soil. With 1, only the air is corrected.</source>
      <translation>Wie gut die Oberfläche strahlt: etwa 0,985 für Wasser und Feldfrüchte, 0,96 für trockenen Boden. Mit 1 wird nur die Luft korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity raster</source>
      <translation>Emissionsgradraster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>On any grid. It replaces the number; where it has no data, the result has none.</source>
      <translation>Auf beliebigem Gitter. Es ersetzt die Zahl; wo es keine Daten hat, hat auch das Ergebnis keine.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI raster</source>
      <translation>NDVI-Raster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A vegetation index on any grid. Each pixel's emissivity is estimated as a mix of soil and plants, so water, roofs and roads are taken for soil.</source>
      <translation>Ein Vegetationsindex auf beliebigem Gitter. Der Emissionsgrad jedes Pixels wird als Mischung aus Boden und Pflanzen geschätzt; Wasser, Dächer und Straßen gelten daher als Boden.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Cover fraction raster</source>
      <translation>Bedeckungsgradraster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The share of the ground under plants, from 0 to 1 or in per cent, on any grid.</source>
      <translation>Der von Pflanzen bedeckte Anteil des Bodens, von 0 bis 1 oder in Prozent, auf beliebigem Gitter.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Used with an NDVI or cover fraction raster.</source>
      <translation>Wird mit einem NDVI- oder Bedeckungsgradraster verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Read it from your NDVI raster. The plant cover rises from 0 at the NDVI of bare soil to 1 at the NDVI of full cover.</source>
      <translation>Lesen Sie den Wert aus Ihrem NDVI-Raster ab. Die Pflanzenbedeckung steigt von 0 beim NDVI nackten Bodens auf 1 beim NDVI voller Bedeckung.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity of bare soil</source>
      <translation>Emissionsgrad von offenem Boden</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity of full cover</source>
      <translation>Emissionsgrad bei voller Bedeckung</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI of bare soil</source>
      <translation>NDVI von offenem Boden</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>NDVI of full cover</source>
      <translation>NDVI bei voller Bedeckung</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surfaces as polygons</source>
      <translation>Oberflächen als Polygone</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Roofs, roads, lawns or water, each with its emissivity or its material in a field. Where polygons overlap, the smaller one counts. The gaps between them take the number given as the emissivity.</source>
      <translation>Dächer, Straßen, Rasen oder Wasser, jeweils mit Emissionsgrad oder Material in einem Feld. Wo sich Polygone überlappen, zählt das kleinere. Die Lücken dazwischen erhalten die als Emissionsgrad angegebene Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Field of the surfaces</source>
      <translation>Feld der Oberflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>It holds an emissivity, a class of the table, or one of these materials: {materials}. Empty: the field called emissivity or material.</source>
      <translation>Es enthält einen Emissionsgrad, eine Klasse der Tabelle oder eines dieser Materialien: {materials}. Leer: das Feld namens emissivity oder material.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surfaces as a raster of classes</source>
      <translation>Oberflächen als Klassenraster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A map of land cover on any grid. It needs the table, unless its classes are named as materials. Its gaps take the number given as the emissivity.</source>
      <translation>Eine Landbedeckungskarte auf beliebigem Gitter. Sie braucht die Tabelle, sofern ihre Klassen nicht nach Materialien benannt sind. Ihre Lücken erhalten die als Emissionsgrad angegebene Zahl.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Table of the surfaces</source>
      <translation>Tabelle der Oberflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>A CSV file with the columns class and emissivity. Each line gives a value of the raster or of the field, and then a number or a material.</source>
      <translation>Eine CSV-Datei mit den Spalten class und emissivity. Jede Zeile nennt einen Wert des Rasters oder des Feldes und dann eine Zahl oder ein Material.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>What the camera reads, at emissivity 1, on crumpled aluminium foil that lies in the open. It replaces the computed sky. A clear sky is far colder than the air, so do not copy the camera's default of 20 °C.</source>
      <translation>Was die Kamera bei Emissionsgrad 1 auf zerknitterter Alufolie misst, die im Freien liegt. Es ersetzt den berechneten Himmel. Ein klarer Himmel ist viel kälter als die Luft; übernehmen Sie also nicht die Voreinstellung der Kamera von 20 °C.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Surface model for the sky view</source>
      <translation>Oberflächenmodell für die Himmelssicht</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The heights of the ground with its buildings and trees, on any grid. A pixel then reflects only the sky that it sees, and otherwise walls at air temperature.</source>
      <translation>Die Höhen des Geländes mit Gebäuden und Bäumen, auf beliebigem Gitter. Ein Pixel reflektiert dann nur den Himmel, den es sieht, und sonst Wände mit Lufttemperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Sky view raster</source>
      <translation>Himmelssichtraster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Each pixel's sky view factor, from 0 to 1 or in per cent, on any grid. It replaces the surface model.</source>
      <translation>Der Himmelssichtfaktor jedes Pixels, von 0 bis 1 oder in Prozent, auf beliebigem Gitter. Er ersetzt das Oberflächenmodell.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>0 is a good pixel, 1 has no data and 2 no solution. 8 has so low an emissivity that its temperature means little.</source>
      <translation>0 ist ein gutes Pixel, 1 hat keine Daten und 2 keine Lösung. Bei 8 ist der Emissionsgrad so niedrig, dass die Temperatur wenig aussagt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The share of the sky that each pixel sees. Without a surface model it is 1.</source>
      <translation>Der Anteil des Himmels, den jedes Pixel sieht. Ohne Oberflächenmodell ist er 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Sensitivity of each surface</source>
      <translation>Empfindlichkeit jeder Oberfläche</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>For each class: its emissivity, its mean temperature, and how far that moves if the emissivity or the reflected temperature is wrong.</source>
      <translation>Für jede Klasse: ihr Emissionsgrad, ihre mittlere Temperatur und wie weit diese sich ändert, wenn Emissionsgrad oder reflektierte Temperatur falsch sind.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity: {value:g}.</source>
      <translation>Emissionsgrad: {value:g}.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>Emissivity has several sources: {names}. Keep one.</source>
      <translation>Der Emissionsgrad hat mehrere Quellen: {names}. Behalten Sie nur eine.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/surfaces.py" />
      <source>The raster gives the emissivity, so the number has no effect.</source>
      <translation>Das Raster liefert den Emissionsgrad, daher hat die Zahl keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/table_layers.py" />
      <source>The filter on {name} has no effect: its whole file is read.</source>
      <translation>Der Filter auf {name} hat keine Wirkung: Die ganze Datei wird gelesen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Unit of the input</source>
      <translation>Einheit der Eingabe</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>What the stored values mean, after any scale factor in the file. With 0.01 K, for example, 29315 is 293.15 K. The log says which unit was detected. Only “Surface temperature from one band” accepts the units of radiance.</source>
      <translation>Was die gespeicherten Werte bedeuten, nach einem etwaigen Skalenfaktor der Datei. Mit 0.01 K etwa steht 29315 für 293,15 K. Das Protokoll nennt die erkannte Einheit. Nur „Oberflächentemperatur aus einem Kanal“ nimmt Einheiten der Strahldichte an.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>For values that no unit in the list describes. Each value is multiplied by the scale, the offset is added, and the result is read in the chosen unit. Optris files need °C, a scale of 0.1 and an offset of −100.</source>
      <translation>Für Werte, die keine Einheit der Liste beschreibt. Jeder Wert wird mit dem Faktor multipliziert, der Offset addiert und das Ergebnis in der gewählten Einheit gelesen. Dateien von Optris brauchen °C, den Faktor 0,1 und den Offset −100.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Scale of the input</source>
      <translation>Faktor der Eingabe</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Offset of the input</source>
      <translation>Versatz der Eingabe</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Scale of the ground images</source>
      <translation>Faktor der Bodenbilder</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Offset of the ground images</source>
      <translation>Versatz der Bodenbilder</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Meaning of 0 in a °C raster</source>
      <translation>Bedeutung von 0 in einem °C-Raster</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Some programs fill the area outside a mosaic with 0 and do not declare it as no-data. Choose what 0 means if the detection gets it wrong.</source>
      <translation>Manche Programme füllen den Bereich außerhalb eines Mosaiks mit 0, ohne das als Leerwert zu kennzeichnen. Wählen Sie die Bedeutung der 0, wenn die Erkennung irrt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>No-data</source>
      <translation>Leerwert</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>Band</source>
      <translation>Kanal</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>For a raster with several bands. Empty: the one named as thermal, or else the first.</source>
      <translation>Für ein Raster mit mehreren Kanälen. Leer: der als thermisch benannte, sonst der erste.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/temperature.py" />
      <source>The file's own unit</source>
      <translation>Die eigene Einheit der Datei</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>drone,UAV,DJI,FLIR,R-JPEG,camera,photo,orthomosaic</source>
      <translation>Drohne,UAV,DJI,FLIR,R-JPEG,Kamera,Foto,Orthomosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>LST,land surface temperature,atmospheric correction</source>
      <translation>LST,Landoberflächentemperatur,Atmosphärenkorrektur</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>satellite,Landsat,ASTER,ECOSTRESS,VIIRS</source>
      <translation>Satellit,Landsat,ASTER,ECOSTRESS,VIIRS</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>hyperspectral,cube,HyTES,TASI,OWL,Telops</source>
      <translation>hyperspektral,Würfel,HyTES,TASI,OWL,Telops</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>water vapour,MODTRAN,radiosonde,ERA5,transmittance,atmospheric correction</source>
      <translation>Wasserdampf,MODTRAN,Radiosonde,ERA5,Transmission,Atmosphärenkorrektur</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>calibration,validation,ground truth,drone,DJI,FLIR</source>
      <translation>Kalibrierung,Validierung,Bodenmessung,Drohne,DJI,FLIR</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>georeference,orthorectify,PARGE,IGM,GLT,SBET,swath,mosaic</source>
      <translation>georeferenzieren,orthorektifizieren,PARGE,IGM,GLT,SBET,Schwad,Mosaik</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/toolbox.py" />
      <source>minerals,geology,classification,spectral library</source>
      <translation>Minerale,Geologie,Klassifikation,Spektralbibliothek</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>The plots, roofs or trees to give statistics for: polygons or points, in any coordinate system. Their attributes are copied to the table.</source>
      <translation>Die Parzellen, Dächer oder Bäume für die Statistik: Polygone oder Punkte in beliebigem Koordinatensystem. Ihre Attribute werden in die Tabelle übernommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Features with the same name are one zone. Empty: each feature is a zone.</source>
      <translation>Objekte mit demselben Namen sind eine Zone. Leer: Jedes Objekt ist eine Zone.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Margin (m)</source>
      <translation>Rand (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Leaves out a strip this wide inside the edge of each polygon, where pixels are mixed and a misplaced map shows the neighbour.</source>
      <translation>Lässt innen am Rand jedes Polygons einen so breiten Streifen aus, wo die Pixel gemischt sind und eine verschobene Karte den Nachbarn zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>A row for each zone and map.</source>
      <translation>Eine Zeile je Zone und Karte.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>Zones with statistics</source>
      <translation>Zonen mit Statistik</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>The rows of the table on the map, coloured by their mean temperature.</source>
      <translation>Die Zeilen der Tabelle auf der Karte, gefärbt nach ihrer mittleren Temperatur.</translation>
    </message>
    <message>
      <location filename="../algorithms/shared/zones.py" />
      <source>There are no zones (ZONES), so these have no effect: {names}.</source>
      <translation>Es gibt keine Zonen (ZONES), daher sind diese Angaben ohne Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Surface temperature from one band</source>
      <translation>Oberflächentemperatur aus einem Kanal</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Corrects a thermal mosaic for the atmosphere and for emissivity.</source>
      <translation>Korrigiert den Einfluss von Atmosphäre und Emissionsgrad in einem Thermalmosaik.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Give the air temperature, the humidity and the height, or an atmosphere table. The correction depends on the wavelengths that the camera sees. If neither the raster nor the sensor states them, 7.5-13.5 µm is assumed, as for most drone cameras.</source>
      <translation>Geben Sie Lufttemperatur, Luftfeuchte und Höhe oder eine Atmosphärentabelle an. Die Korrektur hängt von den Wellenlängen ab, die die Kamera sieht. Nennen weder Raster noch Sensor sie, werden wie bei den meisten Drohnenkameras 7,5-13,5 µm angenommen.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>The input must be uncorrected, so export it with emissivity 1 and distance 0. If the camera's software has already corrected it, the correction is made twice.</source>
      <translation>Die Eingabe muss unkorrigiert sein; exportieren Sie sie daher mit Emissionsgrad 1 und Entfernung 0. Hat die Software der Kamera sie schon korrigiert, wird doppelt korrigiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>For Landsat, pick the thermal band in the folder of its scene: B10 or B6 of Level 1, or ST_TRAD of Level 2. The other files in that folder supply the sensor, the scale and the clouds, and for Level 2 the atmosphere too. For Level 1 of Landsat 8 or 9, “Surface temperature from two bands” needs no weather.</source>
      <translation>Wählen Sie bei Landsat den Thermalkanal im Ordner seiner Szene: B10 oder B6 bei Level 1, ST_TRAD bei Level 2. Die übrigen Dateien dieses Ordners liefern Sensor, Skalierung und Wolken, bei Level 2 auch die Atmosphäre. Bei Level 1 von Landsat 8 oder 9 braucht „Oberflächentemperatur aus zwei Kanälen“ keine Wetterdaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Give the emissivity as one number, as a raster, or for each surface of a layer of polygons or classes. It can also be estimated from a raster of NDVI or plant cover. An error of 0.01 in the emissivity changes the temperature by about 0.4 K under a clear sky.</source>
      <translation>Geben Sie den Emissionsgrad als Zahl, als Raster oder für jede Oberfläche eines Polygon- oder Klassenlayers an. Er lässt sich auch aus einem Raster des NDVI oder der Pflanzenbedeckung schätzen. Ein Fehler von 0,01 im Emissionsgrad ändert die Temperatur bei klarem Himmel um etwa 0,4 K.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>One band, in °C, K, scaled integers or radiance. Also a Landsat band, a radiometric JPEG, or a matrix of temperatures as CSV.</source>
      <translation>Ein Kanal in °C, K, skalierten Ganzzahlen oder Strahldichte. Auch ein Landsat-Kanal, ein radiometrisches JPEG oder eine Temperaturmatrix als CSV.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Wavelength (µm)</source>
      <translation>Wellenlänge (µm)</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>For a narrow band, or to pick one band of a satellite. For a drone camera, leave it empty and choose the sensor.</source>
      <translation>Für einen schmalen Kanal oder zur Wahl eines Satellitenkanals. Lassen Sie das Feld bei einer Drohnenkamera leer und wählen Sie den Sensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>The air and the emissivity that were used, and each surface's sensitivity.</source>
      <translation>Die verwendete Luft, der verwendete Emissionsgrad und die Empfindlichkeit jeder Oberfläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>One of the three numbers that an atmospheric correction calculator gives for the band. Give all three, and they replace the weather and the height.</source>
      <translation>Eine der drei Zahlen, die ein Rechner für die Atmosphärenkorrektur für den Kanal liefert. Geben Sie alle drei an; sie ersetzen dann Wetter und Höhe.</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Transmittance</source>
      <translation>Transmissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Path radiance, upwelling ({unit})</source>
      <translation>Pfadstrahlung, aufwärts ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/singleband.py" />
      <source>Sky radiance, downwelling ({unit})</source>
      <translation>Himmelsstrahlung, abwärts ({unit})</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Surface temperature from two bands</source>
      <translation>Oberflächentemperatur aus zwei Kanälen</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Gives a satellite scene's surface temperature, with no weather data.</source>
      <translation>Liefert die Oberflächentemperatur einer Satellitenszene, ohne Wetterdaten.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Water vapour dims the band at 12 µm more than the one at 11 µm, so their difference measures the air. This is called a split window. It suits Level 1 of Landsat 8 and 9, ASTER, ECOSTRESS, VIIRS, and any other satellite with two bands between 10 and 12.5 µm.</source>
      <translation>Wasserdampf schwächt den Kanal bei 12 µm stärker als den bei 11 µm, sodass ihre Differenz die Luft misst. Das Verfahren heißt Split-Window. Es eignet sich für Level 1 von Landsat 8 und 9, ASTER, ECOSTRESS, VIIRS und jeden anderen Satelliten mit zwei Kanälen zwischen 10 und 12,5 µm.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>For Landsat, pick B10 in the folder of its scene, or the archive as you downloaded it. The scene's other files supply the second band, the clouds and the emissivity. Expect an error of about 1 K, and more on bare rock, in towns and in very humid air.</source>
      <translation>Wählen Sie bei Landsat B10 im Ordner seiner Szene oder das Archiv, wie Sie es heruntergeladen haben. Die übrigen Dateien der Szene liefern den zweiten Kanal, die Wolken und den Emissionsgrad. Rechnen Sie mit etwa 1 K Fehler, und mit mehr auf nacktem Fels, in Städten und in sehr feuchter Luft.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Satellite scene</source>
      <translation>Satellitenszene</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One thermal band of a scene, its folder or its archive. Or any raster of radiance or brightness temperature that has both bands.</source>
      <translation>Ein Thermalkanal einer Szene, ihr Ordner oder ihr Archiv. Oder ein beliebiges Raster der Strahldichte oder Helligkeitstemperatur mit beiden Kanälen.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The depth of water that all the vapour above the scene would give as rain. It helps in humid air. Leave it empty unless you know it for that day.</source>
      <translation>Die Wasserhöhe, die aller Dampf über der Szene als Regen ergäbe. Sie hilft in feuchter Luft. Lassen Sie das Feld leer, wenn Sie den Wert dieses Tages nicht kennen.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Leave out the edges of clouds</source>
      <translation>Wolkenränder auslassen</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Thin cloud often makes them too cold. If they stay, the quality marks them.</source>
      <translation>Dünne Wolken machen sie oft zu kalt. Bleiben sie, so sind sie in der Qualität markiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Leave out the shadows of clouds</source>
      <translation>Wolkenschatten auslassen</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>They are truly cooler, but only briefly. If they stay, the quality marks them.</source>
      <translation>Sie sind wirklich kühler, aber nur kurz. Bleiben sie, so sind sie in der Qualität markiert.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The mean of the two bands. Empty: from laboratory spectra.</source>
      <translation>Das Mittel der beiden Kanäle. Leer: aus Laborspektren.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One number for both bands. Empty: from the scene's red and near-infrared bands.</source>
      <translation>Eine Zahl für beide Kanäle. Leer: aus dem roten und dem nahinfraroten Kanal der Szene.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>On any grid. One band for both thermal bands, or two, the shorter wavelength first.</source>
      <translation>Auf beliebigem Gitter. Ein Kanal für beide Thermalkanäle oder zwei, die kürzere Wellenlänge zuerst.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Needed only if the file does not state it. The log says which was detected.</source>
      <translation>Nur nötig, wenn die Datei sie nicht angibt. Das Protokoll nennt die erkannte Einheit.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Off nadir, at the satellite. Empty: the scene's own angles, or else straight down.</source>
      <translation>Vom Nadir aus, am Satelliten. Leer: die Winkel der Szene, sonst senkrecht nach unten.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>One standard deviation in K, from the unknown air, the emissivity and the noise. Neighbouring pixels share most of it, so it does not average out.</source>
      <translation>Eine Standardabweichung in K, aus der unbekannten Luft, dem Emissionsgrad und dem Rauschen. Benachbarte Pixel teilen den größten Teil davon, sodass sie sich nicht herausmittelt.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>0 is a good pixel, 1 has no data and 2 is cloud. The other values add up: 4 edge of a cloud, 8 low emissivity, 16 shadow, 32 unlike clear air, 64 interpolated.</source>
      <translation>0 ist ein gutes Pixel, 1 hat keine Daten und 2 ist Wolke. Die übrigen Werte addieren sich: 4 Wolkenrand, 8 niedriger Emissionsgrad, 16 Schatten, 32 untypisch für klare Luft, 64 interpoliert.</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>Emissivity used</source>
      <translation>Verwendeter Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../algorithms/splitwindow.py" />
      <source>The emissivity that each pixel was given in the two bands.</source>
      <translation>Der Emissionsgrad, den jedes Pixel in den beiden Kanälen erhielt.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Atmosphere from the scene (STAC)</source>
      <translation>Atmosphäre aus der Szene (STAC)</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Finds transmittance and path radiance from a scene's cool and warm vegetation.</source>
      <translation>Bestimmt Transmissionsgrad und Pfadstrahlung aus kühler und warmer Vegetation einer Szene.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>The simple technique for atmospheric correction (DRDC 2009) needs no weather data, only vegetation or water at temperatures some kelvin apart. It picks the pixels itself, or takes those that you mark.</source>
      <translation>Das einfache Verfahren zur Atmosphärenkorrektur (DRDC 2009) braucht keine Wetterdaten, nur Vegetation oder Wasser mit einigen Kelvin Temperaturunterschied. Es wählt die Pixel selbst oder verwendet die von Ihnen markierten.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Cool pixels</source>
      <translation>Kühle Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Points or polygons on cool vegetation or water. Empty: found automatically.</source>
      <translation>Punkte oder Polygone auf kühler Vegetation oder kühlem Wasser. Leer: automatische Suche.</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Warm pixels</source>
      <translation>Warme Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/stac.py" />
      <source>Points or polygons on the same cover, but warmer. Empty: found automatically.</source>
      <translation>Punkte oder Polygone auf derselben Bedeckung, aber wärmer. Leer: automatische Suche.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Temperature and emissivity (TES)</source>
      <translation>Temperatur und Emissionsgrad (TES)</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Finds temperature and emissivity from the spectrum's contrast, as ASTER does.</source>
      <translation>Bestimmt Temperatur und Emissionsgrad aus dem Kontrast des Spektrums, wie bei ASTER.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>TES (Gillespie et al. 1998) uses a rule that holds for natural surfaces: the more the emissivity varies between the bands, the lower is its lowest value. A calibration curve expresses that rule. The method works with three bands or more, and tolerates an uncertain atmosphere.</source>
      <translation>TES (Gillespie et al. 1998) nutzt eine Regel, die für natürliche Oberflächen gilt: Je stärker der Emissionsgrad zwischen den Kanälen schwankt, desto niedriger ist sein kleinster Wert. Eine Kalibrierkurve drückt diese Regel aus. Die Methode arbeitet ab drei Kanälen und verträgt eine unsichere Atmosphäre.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The rule does not hold for metal. With narrow bands and a known sky, such pixels are flagged and become no-data; otherwise they come out too cold.</source>
      <translation>Für Metall gilt die Regel nicht. Mit schmalen Kanälen und bekanntem Himmel werden solche Pixel gekennzeichnet und erhalten den Leerwert; sonst fallen sie zu kalt aus.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Own curve: {letter}</source>
      <translation>Eigene Kurve: {letter}</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The curve is: lowest emissivity = a − b·MMD^c, where MMD is the spectrum's range divided by its mean. Give a, b and c together; they replace the calibration curve.</source>
      <translation>Die Kurve lautet: kleinster Emissionsgrad = a − b·MMD^c, wobei MMD die Spannweite des Spektrums geteilt durch sein Mittel ist. Geben Sie a, b und c zusammen an; sie ersetzen die Kalibrierkurve.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Calibration curve</source>
      <translation>Kalibrierkurve</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>The HyTES curve suits any hyperspectral sensor.</source>
      <translation>Die HyTES-Kurve eignet sich für jeden Hyperspektralsensor.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Choose by the bands</source>
      <translation>Anhand der Kanäle wählen</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Lower limit of the highest emissivity</source>
      <translation>Untergrenze des höchsten Emissionsgrads</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>Each spectrum's highest emissivity is held at or above this value, so that minerals with deep features do not come out too warm. 0 turns it off. Empty: 0.96 for the HyTES curve, 0.94 for ASTER and ECOSTRESS, and off for your own curve.</source>
      <translation>Der höchste Emissionsgrad jedes Spektrums wird mindestens auf diesem Wert gehalten, damit Minerale mit tiefen Merkmalen nicht zu warm werden. 0 schaltet das aus. Leer: 0,96 für die HyTES-Kurve, 0,94 für ASTER und ECOSTRESS, aus für Ihre eigene Kurve.</translation>
    </message>
    <message>
      <location filename="../algorithms/tes.py" />
      <source>An own curve needs a, b and c. Give all three, or none.</source>
      <translation>Eine eigene Kurve braucht a, b und c. Geben Sie alle drei Werte an oder keinen.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Find tie points</source>
      <translation>Verknüpfungspunkte suchen</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Finds the same spots on the ground in overlapping thermal frames.</source>
      <translation>Findet dieselben Stellen am Boden in überlappenden Thermalbildern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>It matches small warm and cold spots between neighbouring frames, and removes false matches (Pech 2013). The frames need GPS positions and 60 % overlap or more. Their heading does not matter, and their height may change.</source>
      <translation>Es ordnet kleine warme und kalte Flecken benachbarter Bilder einander zu und entfernt falsche Zuordnungen (Pech 2013). Die Bilder brauchen GPS-Positionen und mindestens 60 % Überlappung. Ihre Ausrichtung spielt keine Rolle, und ihre Höhe darf sich ändern.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>The next step is "Orient frames".</source>
      <translation>Der nächste Schritt ist „Bilder orientieren“.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Keypoints in each frame</source>
      <translation>Merkmalspunkte je Bild</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Keypoints are the small warm and cold spots that are matched between frames. More of them can join frames with little overlap or contrast, but take longer.</source>
      <translation>Merkmalspunkte sind die kleinen warmen und kalten Flecken, die zwischen den Bildern zugeordnet werden. Mehr davon können Bilder mit wenig Überlappung oder Kontrast verbinden, brauchen aber länger.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>A row for each point in each frame that sees it.</source>
      <translation>Eine Zeile je Punkt und Bild, das ihn zeigt.</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Number of tie points</source>
      <translation>Anzahl der Verknüpfungspunkte</translation>
    </message>
    <message>
      <location filename="../algorithms/tiepoints.py" />
      <source>Pairs matched</source>
      <translation>Zugeordnete Bildpaare</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Mineral fractions (unmixing)</source>
      <translation>Mineralanteile (Entmischung)</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Finds how much of each chosen material every pixel of an emissivity cube holds.</source>
      <translation>Ermittelt, wie viel von jedem gewählten Material jedes Pixel eines Emissionsgradwürfels enthält.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Each pixel is fitted as a mix of the materials' spectra and a featureless spectrum (a blackbody), which allows for the weaker features of rough ground (Ramsey and Christensen 1998). The fractions are true shares of the area only if the library was measured at the grain size of your ground. With the built-in library, use them only to compare pixels.</source>
      <translation>Jedes Pixel wird als Mischung aus den Spektren der Materialien und einem merkmallosen Spektrum (einem Schwarzkörper) angepasst, das die schwächeren Merkmale rauen Bodens berücksichtigt (Ramsey und Christensen 1998). Die Anteile sind nur dann echte Flächenanteile, wenn die Bibliothek bei der Korngröße Ihres Bodens gemessen wurde. Verwenden Sie sie mit der eingebauten Bibliothek nur zum Vergleich von Pixeln.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>The materials that the pixels are mixed from, separated by commas. Empty: all of your own library, or these built-in ones: {names}.</source>
      <translation>Die Materialien, aus denen die Pixel gemischt sind, durch Kommas getrennt. Leer: alle Ihrer eigenen Bibliothek, oder diese eingebauten: {names}.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Fractions</source>
      <translation>Anteile</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>A band for each material, summing to 1, and a last band with the blackbody's share. The first three are shown as red, green and blue.</source>
      <translation>Ein Kanal je Material, zusammen 1, und ein letzter Kanal mit dem Anteil des Schwarzkörpers. Die ersten drei erscheinen als Rot, Grün und Blau.</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <location filename="../algorithms/unmix.py" />
      <source>How far the fitted mix is from each pixel's spectrum, as the RMS difference in emissivity. It is high where the pixel holds a material that you did not list.</source>
      <translation>Wie weit die angepasste Mischung vom Spektrum jedes Pixels abweicht, als RMS-Differenz des Emissionsgrads. Der Wert ist hoch, wo das Pixel ein Material enthält, das Sie nicht genannt haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Check against ground readings</source>
      <translation>Mit Bodenmessungen prüfen</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Compares any temperature map with readings taken on the ground.</source>
      <translation>Vergleicht eine beliebige Temperaturkarte mit Messungen am Boden.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>The map is averaged over a window around each point, or over each polygon. Bias, standard deviation and RMSE are of map minus ground, overall and by class.</source>
      <translation>Die Karte wird über ein Fenster um jeden Punkt oder über jedes Polygon gemittelt. Bias, Standardabweichung und RMSE beziehen sich auf Karte minus Boden, insgesamt und je Klasse.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Plots that were used to calibrate the map cannot check it: keep some apart.</source>
      <translation>Messflächen, mit denen die Karte kalibriert wurde, können sie nicht prüfen: Halten Sie einige zurück.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Temperature map</source>
      <translation>Temperaturkarte</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Class field</source>
      <translation>Klassenfeld</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Gives the statistics for each class too, such as soil, crop and water.</source>
      <translation>Liefert die Statistik auch je Klasse, etwa Boden, Feldfrucht und Wasser.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>A table with one row for all plots, and one for each class.</source>
      <translation>Eine Tabelle mit einer Zeile für alle Messflächen und einer je Klasse.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>The statistics, with scatter and residual plots.</source>
      <translation>Die Statistik mit Streu- und Residuendiagramm.</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Bias (K)</source>
      <translation>Bias (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Standard deviation (K)</source>
      <translation>Standardabweichung (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/validate.py" />
      <source>Plots</source>
      <translation>Messflächen</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrate with ground temperatures</source>
      <translation>Mit Bodentemperaturen kalibrieren</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Corrects a thermal mosaic with temperatures measured on the ground.</source>
      <translation>Korrigiert ein Thermalmosaik mit am Boden gemessenen Temperaturen.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Vicarious calibration (Torres-Rua 2017) fits a straight line between the mosaic and what you measured on the ground: plots, georeferenced thermal images, or both. The line removes the effect of the air and any steady error of the camera, so no weather data are needed.</source>
      <translation>Die vikarische Kalibrierung (Torres-Rua 2017) passt eine Gerade zwischen dem Mosaik und Ihren Bodenmessungen an: Messflächen, georeferenzierte Wärmebilder oder beides. Die Gerade entfernt die Wirkung der Luft und jeden gleichbleibenden Fehler der Kamera, daher sind keine Wetterdaten nötig.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Use six plots or more, from the coldest surface to the hottest, each uniform and at least five pixels wide. Pixels on a plot's edge are left out.</source>
      <translation>Verwenden Sie mindestens sechs Messflächen, von der kältesten bis zur heißesten Oberfläche, jede homogen und mindestens fünf Pixel breit. Pixel am Rand einer Messfläche werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The result is corrected for emissivity only if your ground readings were. To correct other rasters of the same flight, give the atmosphere table to “Surface temperature from one band”, with an emissivity of 1.</source>
      <translation>Das Ergebnis ist nur dann für den Emissionsgrad korrigiert, wenn Ihre Bodenmessungen es waren. Um weitere Raster desselben Flugs zu korrigieren, geben Sie die Atmosphärentabelle an „Oberflächentemperatur aus einem Kanal“, mit Emissionsgrad 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground thermal images</source>
      <translation>Thermalbilder vom Boden</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Georeferenced. Each is averaged to the map's pixels and counts as one plot.</source>
      <translation>Georeferenziert. Jedes wird auf die Pixel der Karte gemittelt und zählt als eine Messfläche.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Unit of the ground images</source>
      <translation>Einheit der Bodenbilder</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Robust fit</source>
      <translation>Robuste Anpassung</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Leaves out, and names, plots that lie far from the line of the others.</source>
      <translation>Lässt Messflächen aus, die weit von der Geraden der übrigen liegen, und nennt sie.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The line is fitted to radiance, and temperatures are converted at this wavelength. It hardly changes the map.</source>
      <translation>Die Gerade wird an die Strahldichte angepasst, und Temperaturen werden bei dieser Wellenlänge umgerechnet. Die Karte ändert sich dadurch kaum.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground instrument's gain</source>
      <translation>Gain des Bodenmessgeräts</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Ground instrument's bias (°C)</source>
      <translation>Offset des Bodenmessgeräts (°C)</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrated temperature</source>
      <translation>Kalibrierte Temperatur</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The mosaic, corrected to agree with the ground readings.</source>
      <translation>Das Mosaik, so korrigiert, dass es mit den Bodenmessungen übereinstimmt.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Calibrated minus input, in K.</source>
      <translation>Kalibriert minus Eingabe, in K.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>A CSV file with the fitted transmittance and path radiance. It has no sky radiance, so use it with an emissivity of 1.</source>
      <translation>Eine CSV-Datei mit dem angepassten Transmissionsgrad und der Pfadstrahlung. Sie hat keine Himmelsstrahlung; verwenden Sie sie daher mit Emissionsgrad 1.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>The fit with its bounds, and the scatter plot.</source>
      <translation>Die Anpassung mit ihren Vertrauensgrenzen und das Streudiagramm.</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Path radiance</source>
      <translation>Pfadstrahlung</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Leave-one-plot-out error (K)</source>
      <translation>Kreuzvalidierungsfehler über Messflächen (K)</translation>
    </message>
    <message>
      <location filename="../algorithms/vicarious.py" />
      <source>Pixels</source>
      <translation>Pixel</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Finds the angle and height from which a push-broom sensor saw each pixel.</source>
      <translation>Bestimmt Winkel und Höhe, aus denen ein Pushbroom-Sensor jedes Pixel gesehen hat.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>A push-broom sensor scans the ground line by line, and looks through more air at the edges and over valleys. Give the result to a temperature and emissivity tool as its view geometry, and each pixel gets its own atmosphere (Pipia et al.).</source>
      <translation>Ein Zeilensensor tastet den Boden Zeile für Zeile ab und blickt an den Rändern und über Tälern durch mehr Luft. Geben Sie das Ergebnis einem Werkzeug für Temperatur und Emissionsgrad als Blickgeometrie, dann erhält jedes Pixel seine eigene Atmosphäre (Pipia et al.).</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The raster's rows are taken as scan lines, with the first column on the left of the track. A rectified raster needs navigation with positions.</source>
      <translation>Die Rasterzeilen gelten als Scanzeilen, mit der ersten Spalte links der Flugbahn. Ein entzerrtes Raster braucht Navigationsdaten mit Positionen.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The result is on this raster's grid.</source>
      <translation>Das Ergebnis liegt auf dem Gitter dieses Rasters.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Flight altitude (m)</source>
      <translation>Absolute Flughöhe (m)</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Above sea level, not above the ground. Used only without a navigation table.</source>
      <translation>Über dem Meeresspiegel, nicht über Grund. Wird nur ohne Navigationstabelle verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Navigation table</source>
      <translation>Navigationstabelle</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>CSV with altitude_m and, if known: line, longitude and latitude or easting and northing, roll_deg, pitch_deg, heading_deg.</source>
      <translation>CSV mit altitude_m und, falls bekannt: line, longitude und latitude oder easting und northing, roll_deg, pitch_deg, heading_deg.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The raster is</source>
      <translation>Art des Rasters</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Whether the rows are the sensor's own scan lines, or were resampled to a map. “Detect” chooses a map if the raster is georeferenced, the navigation table has positions, and the two differ in their number of rows.</source>
      <translation>Ob die Zeilen die Scanzeilen des Sensors sind oder auf eine Karte umgerechnet wurden. „Erkennen“ wählt eine Karte, wenn das Raster georeferenziert ist, die Navigationstabelle Positionen hat und beide verschieden viele Zeilen haben.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Scan lines</source>
      <translation>Scanzeilen</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>A rectified map</source>
      <translation>Entzerrte Karte</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Detector columns</source>
      <translation>Detektorspalten</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>The sensor's pixels across the track. Used only for a rectified map.</source>
      <translation>Die Pixel des Sensors quer zur Flugrichtung. Wird nur für eine entzerrte Karte verwendet.</translation>
    </message>
    <message>
      <location filename="../algorithms/viewgeometry.py" />
      <source>Four bands: the view angle (°), the height above the ground (m), the ground's elevation (m), and the detector column, counted from 0.</source>
      <translation>Vier Kanäle: Blickwinkel (°), Höhe über Grund (m), Geländehöhe (m) und Detektorspalte, ab 0 gezählt.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>Give either wavelength, with fwhm if you know it, or sensor.</source>
      <translation>Geben Sie entweder wavelength an, mit fwhm, falls bekannt, oder sensor.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>One wavelength does not tell the band's width. Give fwhm too.</source>
      <translation>Eine einzelne Wellenlänge verrät die Breite des Kanals nicht. Geben Sie auch fwhm an.</translation>
    </message>
    <message>
      <location filename="../core/api/arguments.py" />
      <source>There is no argument {name}. The conditions are: {names}.</source>
      <translation>Es gibt kein Argument {name}. Die Bedingungen sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{function}: {problem}. Its arguments are: {names}.</source>
      <translation>{function}: {problem}. Die Argumente sind: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} is {value}. Give a value from {low} to {high}.</source>
      <translation>{name} ist {value}. Geben Sie einen Wert von {low} bis {high} an.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} must be an array of numbers.</source>
      <translation>{name} muss ein Array aus Zahlen sein.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} is {value}. Choose one of: {options}.</source>
      <translation>{name} ist {value}. Wählen Sie eines von: {options}.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} must be a path.</source>
      <translation>{name} muss ein Pfad sein.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>one spectrum, or (bands, rows, columns)</source>
      <translation>ein Spektrum oder (Kanäle, Zeilen, Spalten)</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>{name} has the shape {shape}. Give {wanted}.</source>
      <translation>{name} hat die Form {shape}. Geben Sie {wanted} an.</translation>
    </message>
    <message>
      <location filename="../core/api/call.py" />
      <source>one number, or (rows, columns)</source>
      <translation>eine Zahl oder (Zeilen, Spalten)</translation>
    </message>
    <message>
      <location filename="../core/api/frames.py" />
      <source>{name} holds no matrix of numbers. Export the image's temperatures again.</source>
      <translation>{name} enthält keine Zahlenmatrix. Exportieren Sie die Temperaturen des Bildes erneut.</translation>
    </message>
    <message>
      <location filename="../core/api/frames.py" />
      <source>{name} is a visible-light photo or no image. Pick a thermal frame.</source>
      <translation>{name} ist ein Foto im sichtbaren Licht oder kein Bild. Wählen Sie ein Wärmebild.</translation>
    </message>
    <message>
      <location filename="../core/api/ground.py" />
      <source>Give a row of two coordinates in positions for each reading.</source>
      <translation>Geben Sie in positions für jeden Messwert eine Zeile mit zwei Koordinaten an.</translation>
    </message>
    <message>
      <location filename="../core/api/lines.py" />
      <source>Give three boresight angles, and a navigation or a geolocation, not both.</source>
      <translation>Geben Sie drei Einbauwinkel an, und entweder eine Navigation oder eine Geolokalisierung.</translation>
    </message>
    <message>
      <location filename="../core/api/lines.py" />
      <source>{name} must be a list of paths or results.</source>
      <translation>{name} muss eine Liste von Pfaden oder Ergebnissen sein.</translation>
    </message>
    <message>
      <location filename="../core/api/materials.py" />
      <source>{name} must be a name or a list of names.</source>
      <translation>{name} muss ein Name oder eine Liste von Namen sein.</translation>
    </message>
    <message>
      <location filename="../core/api/result.py" />
      <source>{name} can only be replaced by numbers of its shape {shape} and its kind.</source>
      <translation>{name} kann nur durch Zahlen derselben Form {shape} und Art ersetzt werden.</translation>
    </message>
    <message>
      <location filename="../core/api/result.py" />
      <source>Give a folder, or a file for any of: {names}.</source>
      <translation>Geben Sie einen Ordner an oder eine Datei für eines von: {names}.</translation>
    </message>
    <message>
      <location filename="../core/api/single_band.py" />
      <source>Give either sky_view_raster or surface_model.</source>
      <translation>Geben Sie entweder sky_view_raster oder surface_model an.</translation>
    </message>
    <message>
      <location filename="../core/api/single_band.py" />
      <source>class_field and class_table need classes.</source>
      <translation>class_field und class_table brauchen classes.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>At {humidity:g} % humidity the lowest air alone holds more than the {water:g} cm of water vapour given. Correct one of the two, or leave it empty.</source>
      <translation>Bei {humidity:g} % Luftfeuchte enthält schon die unterste Luftschicht mehr als die angegebenen {water:g} cm Wasserdampf. Korrigieren Sie einen der beiden Werte oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>The profile runs from {bottom:.0f} to {top:.0f} m above sea level, but the ground is at {ground:.0f} m. Correct the ground elevation, or leave it empty.</source>
      <translation>Das Profil reicht von {bottom:.0f} bis {top:.0f} m über dem Meeresspiegel, das Gelände liegt aber auf {ground:.0f} m. Korrigieren Sie die Geländehöhe oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/in_scene.py" />
      <source>The scene has too little thermal contrast: its warm high-emissivity pixels are {contrast:.1f} K above the cool ones, and {least:g} K is needed. Use a larger scene, or compute the atmosphere from the conditions.</source>
      <translation>Die Szene hat zu wenig thermischen Kontrast: Ihre warmen Pixel mit hohem Emissionsgrad liegen {contrast:.1f} K über den kühlen, nötig sind {least:g} K. Verwenden Sie eine größere Szene oder berechnen Sie die Atmosphäre aus den Bedingungen.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/spectra.py" />
      <source>The atmosphere is known from {first:.1f} to {last:.1f} µm, and no band lies within that. Check the bands' wavelengths and widths.</source>
      <translation>Die Atmosphäre ist von {first:.1f} bis {last:.1f} µm bekannt, und kein Kanal liegt in diesem Bereich. Prüfen Sie Wellenlängen und Breiten der Kanäle.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>that was given</source>
      <translation>wie angegeben</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>The atmosphere table {name} has {found} bands and the raster has {expected}. Make the table for this raster's bands.</source>
      <translation>Die Atmosphärentabelle {name} hat {found} Kanäle, das Raster {expected}. Erstellen Sie die Tabelle für die Kanäle dieses Rasters.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/table.py" />
      <source>The atmosphere table {name} is for other bands: it has {found} where the raster has {expected}. Make the table for this raster's bands.</source>
      <translation>Die Atmosphärentabelle {name} gilt für andere Kanäle: Sie hat {found}, wo das Raster {expected} hat. Erstellen Sie die Tabelle für die Kanäle dieses Rasters.</translation>
    </message>
    <message>
      <location filename="../core/atmosphere/transfer.py" />
      <source>From {height:g} m, a view {angle:g}° off nadir misses the ground. Lower one.</source>
      <translation>Aus {height:g} m Höhe verfehlt ein Blick mit {angle:g}° zum Nadir den Boden. Verringern Sie einen der Werte.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The fit needs at least three plots with a temperature and pixels of the map, and has {count}. Add plots, or check their position and their field.</source>
      <translation>Die Anpassung braucht mindestens drei Messflächen mit Temperatur und Kartenpixeln, hat aber {count}. Fügen Sie Messflächen hinzu oder prüfen Sie deren Lage und Feld.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The ground temperatures have no spread, so no line can be fitted. Add cold and hot plots, such as water and dry soil.</source>
      <translation>Die Bodentemperaturen streuen nicht, daher lässt sich keine Gerade anpassen. Fügen Sie kalte und heiße Messflächen hinzu, etwa Wasser und trockenen Boden.</translation>
    </message>
    <message>
      <location filename="../core/calibration/vicarious.py" />
      <source>The map's temperatures show no spread that follows the ground's. Check the plots' position and their field.</source>
      <translation>Die Temperaturen der Karte folgen nicht den Unterschieden am Boden. Prüfen Sie Lage und Feld der Messflächen.</translation>
    </message>
    <message>
      <location filename="../core/io/air/atmosphere_table.py" />
      <source>transmittance is a fraction from 0 to 1. Correct it.</source>
      <translation>Der Transmissionsgrad ist ein Anteil von 0 bis 1. Korrigieren Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/io/air/atmosphere_table.py" />
      <source>no air is this bright. Give radiance in W/(m² sr µm).</source>
      <translation>So hell strahlt keine Luft. Geben Sie die Strahldichte in W/(m² sr µm) an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/grib.py" />
      <source>temperature</source>
      <translation>Temperatur</translation>
    </message>
    <message>
      <location filename="../core/io/air/igra.py" />
      <source>{name} is over the limit of {limit} MB for text. Is it the right file?</source>
      <translation>{name} überschreitet die Grenze von {limit} MB für Text. Ist es die richtige Datei?</translation>
    </message>
    <message>
      <location filename="../core/io/air/igra.py" />
      <source>the columns are damaged. Download it again.</source>
      <translation>die Spalten sind beschädigt. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} is over the limit of {limit} levels. Is it the right file?</source>
      <translation>{name} überschreitet die Grenze von {limit} Niveaus. Ist es die richtige Datei?</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the pressure is not in hPa.</source>
      <translation>Der Druck ist nicht in hPa angegeben.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the altitude is not in m above sea level.</source>
      <translation>Die Höhe ist nicht in m über dem Meeresspiegel angegeben.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the temperature is not in the unit of its column.</source>
      <translation>Die Temperatur ist nicht in der Einheit ihrer Spalte angegeben.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>Correct it, or leave the cell empty.</source>
      <translation>Korrigieren Sie den Wert oder lassen Sie die Zelle leer.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: missing pressures are computed from altitude and temperature.</source>
      <translation>{name}: Fehlende Drücke werden aus Höhe und Temperatur berechnet.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the humidity is not in the unit of its column.</source>
      <translation>die Feuchte steht nicht in der Einheit ihrer Spalte.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the humidity looks like a fraction. Give it in percent.</source>
      <translation>Die Luftfeuchte sieht nach einem Bruchteil aus. Geben Sie sie in Prozent an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: missing altitudes are computed from pressure and temperature.</source>
      <translation>{name}: Fehlende Höhen werden aus Druck und Temperatur berechnet.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{pressure:.0f} hPa is taken to lie at {height:.0f} m.</source>
      <translation>Für {pressure:.0f} hPa wird eine Höhe von {height:.0f} m angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} mixes several profiles that cannot be told apart. Give it the columns time (as 2024-06-01 10:30), latitude and longitude, or keep only one profile.</source>
      <translation>{name} mischt mehrere Profile, die sich nicht unterscheiden lassen. Ergänzen Sie die Spalten time (wie 2024-06-01 10:30), latitude und longitude, oder behalten Sie nur ein Profil.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the pressure rises with altitude. Correct this level.</source>
      <translation>Der Druck steigt mit der Höhe. Korrigieren Sie dieses Niveau.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>altitude and pressure disagree. Give them in m and hPa.</source>
      <translation>Höhe und Druck passen nicht zusammen. Geben Sie sie in m und hPa an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>the lowest complete level is at {start:.0f} m, above any ground. Give the units in the titles, as in pressure_kpa or altitude_ft.</source>
      <translation>das unterste vollständige Niveau liegt bei {start:.0f} m, höher als jeder Boden. Geben Sie die Einheiten in den Spaltentiteln an, etwa pressure_kpa oder altitude_ft.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} starts at {start:.0f} m, but its pressure there is usual at {usual:.0f} m. Its altitudes must be above sea level, not above the ground.</source>
      <translation>{name} beginnt bei {start:.0f} m, doch der Druck dort ist für {usual:.0f} m üblich. Die Höhen müssen über dem Meer angegeben sein, nicht über dem Boden.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not state all its units, which are told from the values. Its lowest level is then at {altitude:.0f} m, {pressure:.0f} hPa and {kelvin:.1f} K.</source>
      <translation>{name} gibt nicht alle Einheiten an; sie werden aus den Werten erschlossen. Das unterste Niveau liegt dann bei {altitude:.0f} m, {pressure:.0f} hPa und {kelvin:.1f} K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: empty levels left out as below the ground: {count}.</source>
      <translation>{name}: leere Niveaus, als unter dem Boden liegend ausgelassen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: lines left out as incomplete or repeated: {lines}.</source>
      <translation>{name}: als unvollständig oder doppelt ausgelassene Zeilen: {lines}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: levels left out as incomplete or repeated: {count}.</source>
      <translation>{name}: als unvollständig oder doppelt ausgelassene Niveaus: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>The lowest levels of {name} are incomplete, so it starts at {start:.0f} m, not at {lowest:.0f} m. Fill them in (PROFILE), or give the ground (GROUND_ELEVATION).</source>
      <translation>Die untersten Niveaus von {name} sind unvollständig, daher beginnt es bei {start:.0f} m statt bei {lowest:.0f} m. Ergänzen Sie sie (PROFILE) oder geben Sie die Geländehöhe an (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} has a gap from {low:.0f} to {high:.0f} m, which is interpolated.</source>
      <translation>{name} hat eine Lücke von {low:.0f} bis {high:.0f} m, die interpoliert wird.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: levels left out as below the ground at {ground:.0f} m: {count}.</source>
      <translation>{name}: ausgelassene Niveaus unter dem Boden bei {ground:.0f} m: {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name}: the lowest level is its air at 2 m.</source>
      <translation>{name}: Das unterste Niveau ist die Luft in 2 m Höhe.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not say where the ground is, so the air below its lowest complete level, at {start:.0f} m, is missing. Give the ground (GROUND_ELEVATION).</source>
      <translation>{name} gibt nicht an, wo der Boden liegt, daher fehlt die Luft unter dem untersten vollständigen Niveau in {start:.0f} m. Geben Sie die Geländehöhe an (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} does not say where the ground is, so its lowest level, at {start:.0f} m, stands in. Weather models go on below the ground, and over higher land that adds far too much water. Give the ground (GROUND_ELEVATION).</source>
      <translation>{name} gibt nicht an, wo der Boden liegt, daher gilt das unterste Niveau bei {start:.0f} m. Wettermodelle reichen unter den Boden, und über höherem Gelände ergibt das viel zu viel Wasser. Geben Sie die Geländehöhe an (GROUND_ELEVATION).</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_repair.py" />
      <source>{name} ends at {top:.0f} m. The climate stands in for the air above.</source>
      <translation>{name} endet bei {top:.0f} m. Für die Luft darüber wird das Klima verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>the levels next to it</source>
      <translation>die benachbarten Niveaus</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>this level</source>
      <translation>dieses Niveau</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>humidity</source>
      <translation>Feuchte</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>In {name} the air cools by {rate:.1f} K/km from {low:.0f} to {high:.0f} m, which is faster than air can. If the temperatures are in °F or the altitudes in km, say so in the title, as in temperature_f or altitude_km.</source>
      <translation>In {name} kühlt die Luft von {low:.0f} bis {high:.0f} m um {rate:.1f} K/km ab, schneller als Luft es kann. Sind die Temperaturen in °F oder die Höhen in km, so geben Sie das im Spaltentitel an, etwa temperature_f oder altitude_km.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>In {name} the air cools by only {rate:.1f} K/km from {low:.0f} to {high:.0f} m, where 6.5 is usual. Are the altitudes in feet? Give the unit in the title, as in altitude_ft or altitude_m.</source>
      <translation>In {name} kühlt die Luft von {low:.0f} bis {high:.0f} m nur um {rate:.1f} K/km ab; üblich sind 6.5. Sind die Höhen in Fuß? Geben Sie die Einheit im Spaltentitel an, etwa altitude_ft oder altitude_m.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>the humidity is {percent:.0f} % of what air at this temperature can hold. Check both values, and the unit of the humidity's column.</source>
      <translation>die Feuchte beträgt {percent:.0f} % dessen, was Luft bei dieser Temperatur aufnehmen kann. Prüfen Sie beide Werte und die Einheit der Feuchtespalte.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>The humidity in {name} is read as per cent, but its values are as small as g/kg. Say in the title which it is: mixing_ratio_gkg or relative_humidity_percent.</source>
      <translation>Die Feuchte in {name} wird als Prozent gelesen, doch ihre Werte sind so klein wie g/kg. Geben Sie im Spaltentitel an, was gemeint ist: mixing_ratio_gkg oder relative_humidity_percent.</translation>
    </message>
    <message>
      <location filename="../core/io/air/level_sense.py" />
      <source>The air in {name} holds only {column:.3f} cm of water, and is drier than any desert's. Give the humidity's unit in the title, as in h2o_ppmv or mixing_ratio_gkg.</source>
      <translation>Die Luft in {name} enthält nur {column:.3f} cm Wasser und ist trockener als die jeder Wüste. Geben Sie die Einheit der Feuchte im Spaltentitel an, etwa h2o_ppmv oder mixing_ratio_gkg.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name}, line {line}: {message}</source>
      <translation>{name}, Zeile {line}: {message}</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name}, level {number}: {message}</source>
      <translation>{name}, Niveau {number}: {message}</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>pressure or altitude</source>
      <translation>Druck oder Höhe</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} has no {quantity} on several levels (it has: {found}). A profile needs pressure or altitude, temperature and humidity, as in the columns pressure_hpa, temperature_c and relative_humidity.</source>
      <translation>In {name} fehlt {quantity} auf mehreren Niveaus (vorhanden: {found}). Ein Profil braucht Druck oder Höhe, Temperatur und Feuchte, etwa in den Spalten pressure_hpa, temperature_c und relative_humidity.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>In {name}, "{column}" is in a unit that TIRkit cannot use. Convert it to hPa, m, K, °C, % or g/kg.</source>
      <translation>In {name} hat „{column}“ eine Einheit, die TIRkit nicht verwenden kann. Rechnen Sie in hPa, m, K, °C, % oder g/kg um.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} has fewer than two complete levels. Add more.</source>
      <translation>{name} hat weniger als zwei vollständige Niveaus. Fügen Sie weitere hinzu.</translation>
    </message>
    <message>
      <location filename="../core/io/air/levels.py" />
      <source>{name} is damaged or cut short. Download it again.</source>
      <translation>{name} ist beschädigt oder unvollständig. Laden Sie die Datei erneut herunter.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>One libRadtran run cannot separate transmittance from path radiance. Give a second (SECOND_FILE) that differs only in sur_temperature, such as 1 and 300 K.</source>
      <translation>Ein einzelner libRadtran-Lauf kann Transmissionsgrad und Pfadstrahlung nicht trennen. Geben Sie einen zweiten an (SECOND_FILE), der sich nur in sur_temperature unterscheidet, etwa 1 und 300 K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The two libRadtran runs have different wavelengths or air, or one is cut short. Change only sur_temperature between them.</source>
      <translation>Die beiden libRadtran-Läufe haben verschiedene Wellenlängen oder Atmosphären, oder einer ist unvollständig. Ändern Sie zwischen ihnen nur sur_temperature.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The two libRadtran runs have the same ground. Set sur_temperature to 1 and 300 K.</source>
      <translation>Die beiden libRadtran-Läufe haben denselben Boden. Setzen Sie sur_temperature auf 1 und 300 K.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>The libRadtran runs are for heights of {heights} m. Give one of these (HEIGHT), or run them again with the sensor's height in zout.</source>
      <translation>Die libRadtran-Läufe gelten für Höhen von {heights} m. Geben Sie eine davon an (HEIGHT) oder wiederholen Sie die Läufe mit der Sensorhöhe in zout.</translation>
    </message>
    <message>
      <location filename="../core/io/air/libradtran.py" />
      <source>{name} does not have the libRadtran columns or units that are needed. Run uvspec with: {settings}</source>
      <translation>{name} hat nicht die benötigten libRadtran-Spalten oder -Einheiten. Starten Sie uvspec mit: {settings}</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} is from MODTRAN. SECOND_FILE and HEIGHT are only for libRadtran: leave them empty. A run that looks at the sky goes in SKY_FILE.</source>
      <translation>{name} stammt aus MODTRAN. SECOND_FILE und HEIGHT gelten nur für libRadtran: Lassen Sie sie leer. Ein Lauf mit Blick zum Himmel gehört in SKY_FILE.</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} is not a MODTRAN tape7 or .chn file, nor libRadtran output with the columns of “{layout}”. Give the model's output, not its input.</source>
      <translation>{name} ist weder eine tape7- oder .chn-Datei von MODTRAN noch eine libRadtran-Ausgabe mit den Spalten von „{layout}“. Geben Sie die Ausgabe des Modells an, nicht seine Eingabe.</translation>
    </message>
    <message>
      <location filename="../core/io/air/model_output.py" />
      <source>{name} has values that no air can have. Give the model's unedited output.</source>
      <translation>{name} hat Werte, die keine Atmosphäre haben kann. Geben Sie die unbearbeitete Ausgabe des Modells an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It holds several runs. Save each in a file of its own.</source>
      <translation>Die Datei enthält mehrere Läufe. Speichern Sie jeden in einer eigenen Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It is a scanned file (.7sc). Give the tape7 (.tp7) instead.</source>
      <translation>Es ist eine spektral gefaltete Datei (.7sc). Geben Sie stattdessen die tape7 (.tp7) an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It is cut short: the closing -9999. is missing. Copy it again.</source>
      <translation>Die Datei ist unvollständig: Das abschließende -9999. fehlt. Kopieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It has transmittance but no path radiance (PTH_THRML). Run MODTRAN in a radiance mode (IEMSCT 1 or 2).</source>
      <translation>Die Datei enthält den Transmissionsgrad, aber keine Pfadstrahlung (PTH_THRML). Starten Sie MODTRAN in einem Strahldichtemodus (IEMSCT 1 oder 2).</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>Its spectrum is out of order or too short. Copy it again.</source>
      <translation>Das Spektrum ist ungeordnet oder zu kurz. Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>Its header does not say which way the run looks. Give the unedited file.</source>
      <translation>Der Dateikopf nennt die Blickrichtung des Laufs nicht. Geben Sie die unbearbeitete Datei an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It lacks the path's transmittance or thermal emission. Give the .chn of a MODTRAN 6 radiance run in nm, or the tape7.</source>
      <translation>Der Transmissionsgrad oder die thermische Emission des Pfads fehlt. Geben Sie die .chn eines Strahldichtelaufs von MODTRAN 6 in nm oder die tape7 an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It must list two or more channels, for one line of sight.</source>
      <translation>Die Datei muss mindestens zwei Kanäle für eine einzige Sichtlinie enthalten.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>It shows no ground, and a .chn does not say which way the run looks. Give the tape7, or run again with a reflecting ground.</source>
      <translation>Die Datei zeigt keinen Boden, und eine .chn nennt die Blickrichtung des Laufs nicht. Geben Sie die tape7 an oder wiederholen Sie den Lauf mit reflektierendem Boden.</translation>
    </message>
    <message>
      <location filename="../core/io/air/modtran.py" />
      <source>{name} cannot give an atmosphere table.</source>
      <translation>Aus {name} lässt sich keine Atmosphärentabelle erstellen.</translation>
    </message>
    <message>
      <location filename="../core/io/air/netcdf_profile.py" />
      <source>{name} has an axis "{axis}" that is not latitude, longitude, time or pressure. Download pressure levels on a grid of latitude and longitude, or at one point.</source>
      <translation>{name} hat eine Achse „{axis}“, die weder Breite, Länge, Zeit noch Druck ist. Laden Sie Druckflächen auf einem Gitter aus Breite und Länge oder für einen Punkt herunter.</translation>
    </message>
    <message>
      <location filename="../core/io/air/profile_table.py" />
      <source>"{text}" may have the day or the month first. Write it as 2024-06-01.</source>
      <translation>in "{text}" kann der Tag oder der Monat zuerst stehen. Schreiben Sie das Datum als 2024-06-01.</translation>
    </message>
    <message>
      <location filename="../core/io/air/site.py" />
      <source>The profile's place needs a latitude and a longitude. Give both.</source>
      <translation>Der Ort des Profils braucht Breiten- und Längengrad. Geben Sie beide an.</translation>
    </message>
    <message>
      <location filename="../core/io/air/site.py" />
      <source>"{text}" is not a date with a time of day. Write the profile's time as 2024-06-01 10:30, in UTC, or with its zone, as 2024-06-01 12:30+02:00.</source>
      <translation>„{text}“ ist kein Datum mit Uhrzeit. Schreiben Sie die Zeit des Profils als 2024-06-01 10:30 in UTC, oder mit Zeitzone als 2024-06-01 12:30+02:00.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} is an archive, a spreadsheet or BUFR. Unpack it, or save or download it as CSV, text, netCDF or GRIB.</source>
      <translation>{name} ist ein Archiv, eine Tabellenkalkulation oder BUFR. Entpacken Sie die Datei, oder speichern oder laden Sie sie als CSV, Text, netCDF oder GRIB.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} is a web page without a sounding. Check the station and the time.</source>
      <translation>{name} ist eine Webseite ohne Sondierung. Prüfen Sie Station und Zeit.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>In {name}, the sounding {label} is incomplete, and is passed over.</source>
      <translation>In {name} ist die Sondierung {label} unvollständig und wird übergangen.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name} holds {count} soundings. Number {number} is used: {label}.</source>
      <translation>{name} enthält {count} Sondierungen. Nummer {number} wird verwendet: {label}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>{name}: the profile of {label}.</source>
      <translation>{name}: das Profil von {label}.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The scene's time is unknown, so the first time in {name} is used: {label}. Give the time (PROFILE_TIME).</source>
      <translation>Die Zeit der Szene ist unbekannt, daher wird die erste Zeit in {name} verwendet: {label}. Geben Sie die Zeit an (PROFILE_TIME).</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>Nothing says which sounding of {name} suits the scene, so the first is used. Give the place (PROFILE_LATITUDE and PROFILE_LONGITUDE), or keep only one in the file.</source>
      <translation>Es ist unklar, welche Sondierung in {name} zur Szene passt, daher wird die erste verwendet. Geben Sie den Ort an (PROFILE_LATITUDE und PROFILE_LONGITUDE), oder lassen Sie nur eine in der Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The profile in {name} is {distance:.0f} km from the scene. Use a nearer one.</source>
      <translation>Das Profil in {name} ist {distance:.0f} km von der Szene entfernt. Verwenden Sie ein näheres.</translation>
    </message>
    <message>
      <location filename="../core/io/air/sounding.py" />
      <source>The profile in {name} is {hours:.0f} hours from the scene's time, {time}. Use a nearer one.</source>
      <translation>Das Profil in {name} liegt {hours:.0f} Stunden von der Zeit der Szene entfernt, {time}. Verwenden Sie ein näheres.</translation>
    </message>
    <message>
      <location filename="../core/io/air/weather_grid.py" />
      <source>{name} holds profiles for many places, and the scene's place is unknown. Give it (PROFILE_LATITUDE and PROFILE_LONGITUDE).</source>
      <translation>{name} enthält Profile für viele Orte, und der Ort der Szene ist unbekannt. Geben Sie ihn an (PROFILE_LATITUDE und PROFILE_LONGITUDE).</translation>
    </message>
    <message>
      <location filename="../core/io/air/weather_grid.py" />
      <source>{name} does not cover the scene, at {place}. Download the data for that place, or correct it (PROFILE_LATITUDE and PROFILE_LONGITUDE).</source>
      <translation>{name} deckt die Szene bei {place} nicht ab. Laden Sie die Daten für diesen Ort herunter, oder korrigieren Sie ihn (PROFILE_LATITUDE und PROFILE_LONGITUDE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_order.py" />
      <source>The bands of {name} seem to be in descending order of wavelength, but the sensor's are taken as ascending. If so, reverse the bands, or give their wavelengths in the order of the cube (BAND_TABLE).</source>
      <translation>Die Kanäle von {name} scheinen nach fallender Wellenlänge geordnet zu sein, die des Sensors gelten aber als steigend. Kehren Sie dann die Kanäle um, oder geben Sie ihre Wellenlängen in der Reihenfolge des Würfels an (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} is already corrected for the air. Pick the uncorrected bands (INPUT).</source>
      <translation>{name} ist bereits für die Luft korrigiert. Wählen Sie die unkorrigierten Kanäle (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>The bands at {first:.2f} and {second:.2f} µm are compared.</source>
      <translation>Die Kanäle bei {first:.2f} und {second:.2f} µm werden verglichen.</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} states no unit. As radiance it reads about {kelvin:.0f} K. If it holds °C, choose that unit (INPUT_UNIT).</source>
      <translation>{name} gibt keine Einheit an. Als Strahldichte ergibt es etwa {kelvin:.0f} K. Wenn es °C enthält, wählen Sie diese Einheit (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>The bands' widths are guessed, which can move the result by 1 K or more. Choose the sensor (SENSOR), or give a band table (BAND_TABLE).</source>
      <translation>Die Kanalbreiten sind geschätzt, was das Ergebnis um 1 K oder mehr ändern kann. Wählen Sie den Sensor (SENSOR), oder geben Sie eine Kanaltabelle an (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/band_pair.py" />
      <source>{name} does not have two bands between 10 and 12.5 µm. For Landsat 8 or 9, pick Level 1 and keep B10 and B11 in one folder. For Level 2, for Landsat 5 and 7 and for cameras, use “Surface temperature from one band” (singleband).</source>
      <translation>{name} hat keine zwei Kanäle zwischen 10 und 12,5 µm. Wählen Sie bei Landsat 8 oder 9 Level 1, und lassen Sie B10 und B11 in einem Ordner. Verwenden Sie für Level 2, für Landsat 5 und 7 und für Kameras „Oberflächentemperatur aus einem Kanal“ (singleband).</translation>
    </message>
    <message>
      <location filename="../core/io/camera_map.py" />
      <source>{name} is read as a camera's temperatures.</source>
      <translation>{name} wird als Temperaturen einer Kamera gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} holds {content}, not radiance. Pick the radiance cube; for a temperature image, use the single-band correction.</source>
      <translation>{name} enthält {content}, keine Strahldichte. Wählen Sie den Strahldichtewürfel; für ein Temperaturbild verwenden Sie die Einkanalkorrektur.</translation>
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} is taken to hold {sensor}'s counts, and gets their gains. If it is radiance, choose its unit (RADIANCE_UNIT).</source>
      <translation>{name} wird als Zählwerte von {sensor} gelesen und erhält deren Verstärkungen. Ist es Strahldichte, wählen Sie ihre Einheit (RADIANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/display/report.py" />
      <source>Parameter</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../core/io/display/report.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity.py" />
      <source>{name} holds {content}, not emissivity. Pick the emissivity output of a temperature and emissivity algorithm, such as NEM.</source>
      <translation>{name} enthält {content}, keinen Emissionsgrad. Wählen Sie die Emissionsgradausgabe eines Algorithmus für Temperatur und Emissionsgrad, etwa NEM.</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>emissivity</source>
      <translation>Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>cover fraction</source>
      <translation>Bedeckungsgrad</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>The NDVI of full cover must be above that of bare soil. Correct one.</source>
      <translation>Der NDVI bei voller Bedeckung muss über dem von offenem Boden liegen. Korrigieren Sie einen der Werte.</translation>
    </message>
    <message>
      <location filename="../core/io/emissivity_map.py" />
      <source>sky view factors</source>
      <translation>Himmelssichtfaktoren</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>Even surfaces must be polygons, and these are lines or points. Draw polygons inside the surface, or make them with QGIS's Buffer tool (EVEN).</source>
      <translation>Gleich warme Flächen müssen Polygone sein, dies sind aber Linien oder Punkte. Zeichnen Sie Polygone innerhalb der Fläche, oder erzeugen Sie sie mit dem Werkzeug „Puffer“ von QGIS (EVEN).</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>There are over {limit} plots. Select fewer.</source>
      <translation>Es gibt mehr als {limit} Messflächen. Wählen Sie weniger aus.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>These even surfaces cover no pixel of the map, and are left out: {names}.</source>
      <translation>Diese gleich warmen Flächen bedecken kein Pixel der Karte und entfallen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>These even surfaces are too small to show a slope, and are left out: {names}. Draw longer ones, or merge those of the same temperature into one feature.</source>
      <translation>Diese gleich warmen Flächen sind zu klein, um ein Gefälle zu zeigen, und entfallen: {names}. Zeichnen Sie längere, oder verschmelzen Sie solche mit gleicher Temperatur zu einem Objekt.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>{name}: one cell is left out because it is uneven, as at a bridge or a bank.</source>
      <translation>{name}: Eine Zelle wird ausgelassen, weil sie ungleichmäßig ist, wie an einer Brücke oder einem Ufer.</translation>
    </message>
    <message>
      <location filename="../core/io/features/even.py" />
      <source>{name}: {count} cells are left out because they are uneven, as at a bridge or a bank.</source>
      <translation>{name}: {count} Zellen werden ausgelassen, weil sie ungleichmäßig sind, wie an einer Brücke oder einem Ufer.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because {field} is empty or no temperature: {names}.</source>
      <translation>Ausgelassen, weil {field} leer oder keine Temperatur ist: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because they lie off the raster: {names}.</source>
      <translation>Ausgelassen, weil sie außerhalb des Rasters liegen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because the raster has no data there: {names}.</source>
      <translation>Ausgelassen, weil das Raster dort keine Daten hat: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>Left out because all their pixels are on their edge: {names}.</source>
      <translation>Ausgelassen, weil alle ihre Pixel am Rand liegen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>A window of {size} pixels has no centre. Give an odd number.</source>
      <translation>Ein Fenster von {size} Pixeln hat keine Mitte. Geben Sie eine ungerade Zahl an.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>{name} spans over {limit} million pixels of the map. Make it smaller.</source>
      <translation>{name} umfasst mehr als {limit} Millionen Pixel der Karte. Verkleinern Sie die Fläche.</translation>
    </message>
    <message>
      <location filename="../core/io/features/ground.py" />
      <source>A plot</source>
      <translation>Eine Messfläche</translation>
    </message>
    <message>
      <location filename="../core/io/features/replicates.py" />
      <source>Readings of the same spot are averaged, which leaves {spots} of {count}.</source>
      <translation>Messwerte derselben Stelle werden gemittelt; es bleiben {spots} von {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/replicates.py" />
      <source>These readings disagree with others of the same spot, and are left out: {names}. Check their values, and that all were taken at the time of the image.</source>
      <translation>Diese Messwerte widersprechen anderen derselben Stelle und werden ausgelassen: {names}. Prüfen Sie ihre Werte, und ob alle zur Zeit der Aufnahme gemessen wurden.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} has no polygons. Pick another layer.</source>
      <translation>{name} hat keine Polygone. Wählen Sie einen anderen Layer.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} is not one band of whole numbers. Pick a raster of classes (EMISSIVITY_CLASSES), or give it as the emissivity raster (EMISSIVITY_RASTER).</source>
      <translation>{name} ist kein einzelner Kanal ganzer Zahlen. Wählen Sie ein Klassenraster (EMISSIVITY_CLASSES), oder geben Sie es als Emissionsgradraster an (EMISSIVITY_RASTER).</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>These classes of {name} have no emissivity: {classes}. Give each a number from 0.01 to 1 or a material, in a field (EMISSIVITY_FIELD) or in a table (EMISSIVITY_TABLE). The materials are: {materials}.</source>
      <translation>Diese Klassen von {name} haben keinen Emissionsgrad: {classes}. Geben Sie jeder eine Zahl von 0,01 bis 1 oder ein Material, in einem Feld (EMISSIVITY_FIELD) oder in einer Tabelle (EMISSIVITY_TABLE). Die Materialien sind: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>Choose the field of {layer} that holds the emissivity, the material or the class (EMISSIVITY_FIELD): {fields}.</source>
      <translation>Wählen Sie das Feld von {layer}, das den Emissionsgrad, das Material oder die Klasse enthält (EMISSIVITY_FIELD): {fields}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>The raster is not rectified, so {name} cannot be placed on it. Warp it first, or give a raster of classes of the same size (EMISSIVITY_CLASSES).</source>
      <translation>Das Raster ist nicht entzerrt, daher lässt sich {name} nicht darauf platzieren. Entzerren Sie es zuerst, oder geben Sie ein gleich großes Klassenraster an (EMISSIVITY_CLASSES).</translation>
    </message>
    <message>
      <location filename="../core/io/features/surface_classes.py" />
      <source>{name} has points or lines. Give polygons (EMISSIVITY_POLYGONS).</source>
      <translation>{name} enthält Punkte oder Linien. Geben Sie Polygone an (EMISSIVITY_POLYGONS).</translation>
    </message>
    <message>
      <location filename="../core/io/features/vectors.py" />
      <source>Feature {id}</source>
      <translation>Objekt {id}</translation>
    </message>
    <message>
      <location filename="../core/io/features/vectors.py" />
      <source>{name}: choose one of the endings {endings} for this layer.</source>
      <translation>{name}: Wählen Sie für diesen Layer eine der Endungen {endings}.</translation>
    </message>
    <message>
      <location filename="../core/io/features/zones.py" />
      <source>There are more than {limit} zones. Select some of them.</source>
      <translation>Es gibt mehr als {limit} Zonen. Wählen Sie einen Teil davon aus.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{folder} holds {count} JPEG or TIFF files or other camera files, and 1 to {limit} are needed. Pick the folder that holds the frames themselves.</source>
      <translation>{folder} enthält {count} JPEG-, TIFF- oder andere Kameradateien, nötig sind 1 bis {limit}. Wählen Sie den Ordner, der die Bilder selbst enthält.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{name} has {count} bands, and a frame has one. Save each as a page or a file.</source>
      <translation>{name} hat {count} Kanäle, ein Bild aber nur einen. Speichern Sie jeden als Seite oder Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>a picture from {camera}</source>
      <translation>ein Bild von {camera}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>the maker's program</source>
      <translation>der Software des Herstellers</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>{name} is a palette picture: its colours are not temperatures. Use the camera's original file, and set the camera to save radiometric JPEG or TIFF.</source>
      <translation>{name} ist ein Falschfarbenbild: Seine Farben sind keine Temperaturen. Verwenden Sie die Originaldatei der Kamera und stellen Sie die Kamera auf radiometrisches JPEG oder TIFF ein.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>The settings are not applied a second time.</source>
      <translation>Die Einstellungen werden kein zweites Mal angewendet.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/camera_frames.py" />
      <source>The file holds no camera settings to apply, so nothing is corrected. Give your own.</source>
      <translation>Die Datei enthält keine anwendbaren Kameraeinstellungen, daher wird nichts korrigiert. Geben Sie eigene an.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} is over the limit of {limit} lines. Is it the right file?</source>
      <translation>{name} überschreitet die Grenze von {limit} Zeilen. Ist es die richtige Datei?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>give x, y, z, column, row and the image's name.</source>
      <translation>Geben Sie x, y, z, Spalte, Zeile und den Bildnamen an.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} marks none of these frames: it names images such as {image}, and the index {frame}. Use the control file of this flight.</source>
      <translation>{name} markiert keines dieser Bilder: Die Datei nennt Bilder wie {image}, der Index dagegen {frame}. Verwenden Sie die Passpunktdatei dieses Flugs.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{name} does not start with a known CRS. Write it in the first line, such as EPSG:2056 or WGS84 UTM 32N.</source>
      <translation>{name} beginnt nicht mit einem bekannten KBS. Schreiben Sie es in die erste Zeile, etwa EPSG:2056 oder WGS84 UTM 32N.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/control_points.py" />
      <source>{point} has other coordinates in an earlier line. Correct one of them.</source>
      <translation>{point} hat in einer früheren Zeile andere Koordinaten. Korrigieren Sie eine der Angaben.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>{name} cannot be measured ({reason}). Check the settings that you gave, or copy the file again from its source.</source>
      <translation>{name} kann nicht ausgewertet werden ({reason}). Prüfen Sie Ihre Einstellungen oder kopieren Sie die Datei erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>DJI's format has no window, so those settings are ignored.</source>
      <translation>Das DJI-Format kennt kein Schutzfenster, daher werden diese Einstellungen ignoriert.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>Most DJI cameras ignore the air temperature, and use the reflected one.</source>
      <translation>Die meisten DJI-Kameras ignorieren die Lufttemperatur und verwenden die reflektierte Temperatur.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>emissivity {value:g}</source>
      <translation>Emissionsgrad {value:g}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>distance {value:g} m</source>
      <translation>Entfernung {value:g} m</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>humidity {value:g} %</source>
      <translation>Luftfeuchte {value:g} %</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>reflected temperature {value:g} °C</source>
      <translation>reflektierte Temperatur {value:g} °C</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji.py" />
      <source>The settings stored by the H20T and the XT S are not read, so DJI's defaults stand in for them: {values}. Give your own.</source>
      <translation>Die von der H20T und der XT S gespeicherten Einstellungen werden nicht gelesen; an ihre Stelle treten die Vorgaben von DJI: {values}. Geben Sie eigene Werte an.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji_package.py" />
      <source>DJI's radiometric JPEG needs the free package {name} ({licence}). In QGIS, choose the frames in the TIRkit panel and press its install button. Or run this, on Windows in the OSGeo4W Shell: {command}</source>
      <translation>Das radiometrische JPEG von DJI benötigt das freie Paket {name} ({licence}). Wählen Sie in QGIS die Bilder im TIRkit-Bedienfeld und drücken Sie dort die Schaltfläche zum Installieren. Oder führen Sie dies aus, unter Windows in der OSGeo4W Shell: {command}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/dji_package.py" />
      <source>The download is not {name} {version}: its checksum differs. Nothing was changed. If the network shows a login page, log in and try again.</source>
      <translation>Der Download ist nicht {name} {version}: Seine Prüfsumme weicht ab. Es wurde nichts geändert. Falls das Netzwerk eine Anmeldeseite zeigt, melden Sie sich an und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/fff.py" />
      <source>its settings are impossible</source>
      <translation>die Einstellungen sind unmöglich</translation>
    </message>
    <message>
      <location filename="../core/io/frames/fff.py" />
      <source>its calibration is missing</source>
      <translation>die Kalibrierung fehlt</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir.py" />
      <source>its counts are not 16-bit</source>
      <translation>die Rohwerte haben nicht 16 Bit</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>it holds no FLIR frame</source>
      <translation>sie enthält kein FLIR-Bild</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>its compressed image is damaged</source>
      <translation>das komprimierte Bild ist beschädigt</translation>
    </message>
    <message>
      <location filename="../core/io/frames/flir_video.py" />
      <source>it ends early</source>
      <translation>die Datei endet vorzeitig</translation>
    </message>
    <message>
      <location filename="../core/io/frames/formats.py" />
      <source>its header is unknown</source>
      <translation>ihr Dateikopf ist unbekannt</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} is not a frame index. Make one with "Import camera frames".</source>
      <translation>{name} ist kein Bildindex. Erstellen Sie einen mit „Kamerabilder importieren“.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} has {count} frames, and 1 to {limit} are needed. Check its filter and selection.</source>
      <translation>{name} hat {count} Bilder, nötig sind 1 bis {limit}. Prüfen Sie Filter und Auswahl.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>One frame of {name} is missing: {path}. Move the index and its frames together, or import them again.</source>
      <translation>Ein Bild von {name} fehlt: {path}. Verschieben Sie den Index und seine Bilder gemeinsam oder importieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{count} frames of {name} are missing, such as {path}. Move the index and its frames together, or import them again.</source>
      <translation>{count} Bilder von {name} fehlen, etwa {path}. Verschieben Sie den Index und seine Bilder gemeinsam oder importieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>{name} was made by a newer TIRkit. Update the plugin.</source>
      <translation>{name} wurde mit einem neueren TIRkit erstellt. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>placed</source>
      <translation>orientiert</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>not placed</source>
      <translation>nicht orientiert</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>Strip {number}</source>
      <translation>Flugstreifen {number}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/frame_index.py" />
      <source>No strip</source>
      <translation>Kein Flugstreifen</translation>
    </message>
    <message>
      <location filename="../core/io/frames/gpx.py" />
      <source>This point's position or time is not valid. Correct or remove it.</source>
      <translation>Position oder Zeit dieses Punkts ist ungültig. Korrigieren oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/gpx.py" />
      <source>{name} holds no track with times. Export the flight's log as a GPX track, not as a route or waypoints.</source>
      <translation>{name} enthält keinen Track mit Zeiten. Exportieren Sie die Flugaufzeichnung als GPX-Track, nicht als Route oder Wegpunkte.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>it holds no image</source>
      <translation>sie enthält kein Bild</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>{name} holds more frames than its index lists, which cannot be read.</source>
      <translation>{name} enthält mehr Bilder, als der Index nennt; diese sind nicht lesbar.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/infratec.py" />
      <source>a compressed or 32-bit IRB</source>
      <translation>ein komprimiertes oder 32-Bit-IRB</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} has commas both between its values and as the decimal mark. Export it again with semicolons, or with a decimal point.</source>
      <translation>{name} hat Kommas sowohl zwischen den Werten als auch als Dezimalzeichen. Exportieren Sie die Datei erneut mit Semikolons oder mit Dezimalpunkt.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} has several blocks of numbers, of different heights, and the first ends at line {line}. Remove all but the image, or export it again.</source>
      <translation>{name} hat mehrere verschieden hohe Zahlenblöcke, und der erste endet in Zeile {line}. Entfernen Sie alles außer dem Bild, oder exportieren Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>{name} holds counts or radiance. Export it again as temperature.</source>
      <translation>{name} enthält Zählwerte oder Strahldichte. Exportieren Sie die Datei erneut als Temperatur.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/matrix.py" />
      <source>The matrix states no unit. If it is not in {unit}, choose one (INPUT_UNIT).</source>
      <translation>Die Matrix gibt keine Einheit an. Falls sie nicht in {unit} ist, wählen Sie eine (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>the row is not as long as the others</source>
      <translation>die Zeile ist nicht so lang wie die anderen</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>"{text}" is not a number</source>
      <translation>„{text}“ ist keine Zahl</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>Rows or columns of totals and the like are left out.</source>
      <translation>Zeilen oder Spalten mit Summen und Ähnlichem werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/number_blocks.py" />
      <source>{name}, line {line}: {problem}. The file is damaged or cut short: export it again.</source>
      <translation>{name}, Zeile {line}: {problem}. Die Datei ist beschädigt oder unvollständig: Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/photo.py" />
      <source>{name} is over the limit of {limit} MB for a frame. Is it a mosaic?</source>
      <translation>{name} überschreitet die Grenze von {limit} MB für ein Einzelbild. Ist es ein Mosaik?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/photo.py" />
      <source>the JPEG breaks off</source>
      <translation>das JPEG bricht ab</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>Save the matrix of temperatures as CSV.</source>
      <translation>Speichern Sie die Temperaturmatrix als CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>The tags of {name} say that its band is {band}. Pick a thermal frame.</source>
      <translation>Laut seinen Metadaten zeigt {name} den Kanal {band}. Wählen Sie ein Wärmebild.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/single_file.py" />
      <source>{name} holds several frames. Split it with "Import camera frames", and pick one.</source>
      <translation>{name} enthält mehrere Bilder. Zerlegen Sie die Datei mit „Kamerabilder importieren“, und wählen Sie eines.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{name} is over the limit of {limit} pixels for a frame. Is it a mosaic?</source>
      <translation>{name} überschreitet die Grenze von {limit} Pixeln für ein Einzelbild. Ist es ein Mosaik?</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{name} is in a format that TIRkit cannot read: {kind}. {remedy}</source>
      <translation>{name} hat ein Format, das TIRkit nicht lesen kann: {kind}. {remedy}</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>In {program}, export the temperatures as CSV or text.</source>
      <translation>Exportieren Sie die Temperaturen in {program} als CSV oder Text.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>its temperatures are impossible</source>
      <translation>ihre Temperaturen sind unmöglich</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>The camera was set to an emissivity of {emissivity:.2f}, which its temperatures may already allow for. They are taken as uncorrected: do not correct for emissivity twice.</source>
      <translation>Die Kamera war auf einen Emissionsgrad von {emissivity:.2f} eingestellt, den ihre Temperaturen schon berücksichtigen können. Sie gelten als unkorrigiert: Korrigieren Sie den Emissionsgrad nicht zweimal.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>Frame {first} of {name} is damaged or cut short, and is left out. Copy the file again from its source.</source>
      <translation>Bild {first} von {name} ist beschädigt oder unvollständig und wird ausgelassen. Kopieren Sie die Datei erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>{count} frames of {name}, from frame {first} on, are damaged or cut short, and are left out. Copy the file again from its source.</source>
      <translation>{count} Bilder von {name}, ab Bild {first}, sind beschädigt oder unvollständig und werden ausgelassen. Kopieren Sie die Datei erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>Taken as uncorrected. If another program corrected it, do not do so again.</source>
      <translation>Gilt als unkorrigiert. Hat ein anderes Programm das Bild korrigiert, korrigieren Sie es nicht erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/thermogram.py" />
      <source>The file states its own unit, so the one given is not used.</source>
      <translation>Die Datei gibt ihre eigene Einheit an, daher wird die angegebene nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name} joins none of these frames. Make the tie points from this index.</source>
      <translation>{name} verbindet keines dieser Bilder. Erzeugen Sie die Verknüpfungspunkte aus diesem Index.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name}: one row names a frame that is not in the index, and is not used.</source>
      <translation>{name}: Eine Zeile nennt ein Bild, das nicht im Index steht, und wird nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>{name}: {count} rows name frames that are not in the index, and are not used.</source>
      <translation>{name}: {count} Zeilen nennen Bilder, die nicht im Index stehen, und werden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tie_points.py" />
      <source>the pixel lies outside the frame of {columns} × {rows}. Measure it on the imported frame, column first, from the top-left corner.</source>
      <translation>Das Pixel liegt außerhalb des Bilds von {columns} × {rows}. Messen Sie es im importierten Bild, zuerst die Spalte, von der linken oberen Ecke aus.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_frames.py" />
      <source>{name} holds uncalibrated counts: the camera was not radiometric, or not in its T-linear mode. Use its radiometric JPEG, if it saved one.</source>
      <translation>{name} enthält unkalibrierte Rohwerte: Die Kamera war nicht radiometrisch oder nicht im T-linearen Modus. Verwenden Sie ihr radiometrisches JPEG, falls sie eines gespeichert hat.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_pages.py" />
      <source>{name} breaks off after page {number}, and the pages after it are lost. Copy the file again from its source.</source>
      <translation>{name} bricht nach Seite {number} ab, und die folgenden Seiten fehlen. Kopieren Sie die Datei erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/io/frames/tiff_pages.py" />
      <source>Only its first image is read. Save it as an image sequence.</source>
      <translation>Nur das erste Bild wird gelesen. Speichern Sie die Datei als Bildsequenz.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be read ({reason}). It may be damaged, cut short or of another kind: check the path, or copy the file again from its source.</source>
      <translation>{name} kann nicht gelesen werden ({reason}). Die Datei ist womöglich beschädigt, unvollständig oder von anderem Typ: Prüfen Sie den Pfad oder kopieren Sie sie erneut von ihrer Quelle.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that the file is not open in QGIS or another program.</source>
      <translation>{name} kann nicht geschrieben werden ({reason}). Stellen Sie sicher, dass der Datenträger Platz hat, dass Sie in den Ordner schreiben dürfen und dass die Datei nicht in QGIS oder einem anderen Programm geöffnet ist.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>unknown coordinate system</source>
      <translation>unbekanntes Koordinatensystem</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>The coordinates do not fit their CRS ({reason}). Check both.</source>
      <translation>Die Koordinaten passen nicht zu ihrem KBS ({reason}). Prüfen Sie beides.</translation>
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>outside its area</source>
      <translation>außerhalb seines Gültigkeitsbereichs</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>water</source>
      <translation>Wasser</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>snow</source>
      <translation>Schnee</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>ice</source>
      <translation>Eis</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>grass</source>
      <translation>Gras</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>crops</source>
      <translation>Feldfrüchte</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>trees</source>
      <translation>Bäume</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>soil</source>
      <translation>Boden</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>sand</source>
      <translation>Sand</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>rock</source>
      <translation>Fels</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>asphalt</source>
      <translation>Asphalt</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>concrete</source>
      <translation>Beton</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>brick</source>
      <translation>Backstein</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>stone</source>
      <translation>Naturstein</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>tiles</source>
      <translation>Dachziegel</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>shingles</source>
      <translation>Schindeln</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>plastic</source>
      <translation>Kunststoff</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>glass</source>
      <translation>Glas</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>painted metal</source>
      <translation>lackiertes Metall</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/covers.py" />
      <source>metal</source>
      <translation>Metall</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} has {count} values, and no USGS wavelength file of that length lies in its folder or the one above. Copy that file there.</source>
      <translation>{name} hat {count} Werte, und weder im selben noch im übergeordneten Ordner liegt eine USGS-Wellenlängendatei dieser Länge. Kopieren Sie diese Datei dorthin.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} has no spectra. Add a column for each after the wavelengths.</source>
      <translation>{name} enthält keine Spektren. Fügen Sie nach den Wellenlängen je Spektrum eine Spalte hinzu.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} is not an ENVI spectral library with wavelengths in a header (.hdr) beside it. Check both files.</source>
      <translation>{name} ist keine ENVI-Spektralbibliothek mit Wellenlängen in einem zugehörigen Header (.hdr). Prüfen Sie beide Dateien.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} lists {found} names for {count} spectra. Correct the header.</source>
      <translation>{name} nennt {found} Namen für {count} Spektren. Korrigieren Sie den Header.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_formats.py" />
      <source>{name} is over the limit of {limit} values. Split the library.</source>
      <translation>{name} überschreitet die Grenze von {limit} Werten. Teilen Sie die Bibliothek auf.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>{name} says that it is in per cent, but no value is above 1. If they are fractions, correct the unit in the file (LIBRARY).</source>
      <translation>{name} ist laut Datei in Prozent, aber kein Wert liegt über 1. Wenn es Anteile sind, berichtigen Sie die Einheit in der Datei (LIBRARY).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>The values in {name} are so low that they are taken as reflectance. If they are emissivity, say so (LIBRARY_VALUES).</source>
      <translation>Die Werte in {name} sind so niedrig, dass sie als Reflexionsgrad gelten. Sind es Emissionsgrade, geben Sie das an (LIBRARY_VALUES).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>{name} says that it holds reflectance, but its values look like emissivity. If they are, say so (LIBRARY_VALUES).</source>
      <translation>{name} enthält laut eigener Angabe Reflexionsgrade, die Werte sehen aber nach Emissionsgraden aus. Trifft das zu, geben Sie es an (LIBRARY_VALUES).</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It was measured in transmission, which gives no emissivity.</source>
      <translation>Das Spektrum wurde in Transmission gemessen, was keinen Emissionsgrad liefert.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It has no values.</source>
      <translation>Das Spektrum hat keine Werte.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>It has no values in the thermal range; it covers {first:.2f}-{last:.2f} µm.</source>
      <translation>Das Spektrum hat keine Werte im thermischen Bereich; es deckt {first:.2f}-{last:.2f} µm ab.</translation>
    </message>
    <message>
      <location filename="../core/io/libraries/library_values.py" />
      <source>Its emissivity would not lie between 0 and 1.</source>
      <translation>Der Emissionsgrad läge nicht zwischen 0 und 1.</translation>
    </message>
    <message>
      <location filename="../core/io/library.py" />
      <source>{name} holds no spectra. Pick ECOSTRESS, ASTER or USGS text files, an ENVI library (.sli) or a CSV file.</source>
      <translation>{name} enthält keine Spektren. Wählen Sie ECOSTRESS-, ASTER- oder USGS-Textdateien, eine ENVI-Bibliothek (.sli) oder eine CSV-Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/library.py" />
      <source>{name} is over the limit of {limit} spectra. Pick a smaller library or folder.</source>
      <translation>{name} überschreitet die Grenze von {limit} Spektren. Wählen Sie eine kleinere Bibliothek oder einen kleineren Ordner.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/control.py" />
      <source>the point lies outside the {columns} columns and {rows} lines of {name}.</source>
      <translation>der Punkt liegt außerhalb der {columns} Spalten und {rows} Zeilen von {name}.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/control.py" />
      <source>{name} marks several images, and none is {raster}. Keep this line's points.</source>
      <translation>{name} markiert mehrere Bilder, und keines ist {raster}. Behalten Sie nur die Punkte dieses Streifens.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/elevation_ground.py" />
      <source>{name} is not georeferenced. Georeference it, or leave the DEM out.</source>
      <translation>{name} ist nicht georeferenziert. Georeferenzieren Sie das DHM oder lassen Sie es weg.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/geolocation.py" />
      <source>{name} has {columns} × {rows} pixels, and the line {own_columns} × {own_rows}. Give the geolocation (IGM or GLT) of this very line.</source>
      <translation>{name} hat {columns} × {rows} Pixel, der Streifen {own_columns} × {own_rows}. Geben Sie die Geolokalisierung (IGM oder GLT) genau dieses Streifens an.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/geolocation.py" />
      <source>{name} needs a band of x or longitude, and one of y or latitude.</source>
      <translation>{name} braucht einen Kanal mit x oder der Länge und einen mit y oder der Breite.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/sbet.py" />
      <source>{name} is a damaged SBET file. Export it again.</source>
      <translation>{name} ist eine beschädigte SBET-Datei. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>Give both the line rate and the first line's time, as seconds on the navigation's clock, 10:42:07.25 or 2026-06-01 10:42:07.25.</source>
      <translation>Geben Sie sowohl die Zeilenrate als auch die Zeit der ersten Zeile an, als Sekunden nach der Uhr der Navigation, 10:42:07.25 oder 2026-06-01 10:42:07.25.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>"{text}" is a spreadsheet's count of days, since the times rise too slowly for seconds. Format the column as a time, with the decimals of its seconds.</source>
      <translation>„{text}“ ist die Tageszahl einer Tabellenkalkulation, denn für Sekunden steigen die Zeiten zu langsam. Formatieren Sie die Spalte als Uhrzeit, mit den Dezimalstellen der Sekunden.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>"{text}" is no time. Give seconds, 10:42:07.25 or 2026-06-01 10:42:07.25.</source>
      <translation>„{text}“ ist keine Zeit. Geben Sie Sekunden, 10:42:07.25 oder 2026-06-01 10:42:07.25 an.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>the times must rise. Sort the table.</source>
      <translation>die Zeiten müssen steigen. Sortieren Sie die Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>the line numbers must rise. Sort the table.</source>
      <translation>Die Zeilennummern müssen ansteigen. Sortieren Sie die Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/io/lines/times.py" />
      <source>{name} has {found} times, which do not cover the {expected} scan lines. Give the times of this line.</source>
      <translation>{name} hat {found} Zeiten, die die {expected} Scanzeilen nicht abdecken. Geben Sie die Zeiten dieses Streifens an.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name} states its unit as "{unit}", which is not a unit that TIRkit can use. If you know what the values are, choose their unit ({parameter}).</source>
      <translation>{name} nennt als Einheit „{unit}“, womit TIRkit nichts anfangen kann. Wenn Sie wissen, was die Werte sind, wählen Sie ihre Einheit ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name}: scale {scale:.6g} and offset {offset:.6g}, from {source}.</source>
      <translation>{name}: Faktor {scale:.6g} und Versatz {offset:.6g}, aus {source}.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>The provider of {name} gives it the scale {scale:.6g} and the offset {offset:.6g} to {unit}, but another unit or scale is used. Leave both at their defaults, unless the file's values have been changed.</source>
      <translation>Der Anbieter von {name} nennt den Faktor {scale:.6g} und den Versatz {offset:.6g} für {unit}, verwendet wird aber eine andere Einheit oder Skalierung. Lassen Sie beide auf ihrer Vorgabe, sofern die Werte der Datei nicht verändert wurden.</translation>
    </message>
    <message>
      <location filename="../core/io/meaning.py" />
      <source>{name} holds {content}, not temperature. Pick a temperature raster.</source>
      <translation>{name} enthält {content}, keine Temperatur. Wählen Sie ein Temperaturraster.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>Two outputs would both be {path}. Give each its own name.</source>
      <translation>Zwei Ausgaben würden beide nach {path} geschrieben. Geben Sie jeder einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>it is a folder</source>
      <translation>es ist ein Ordner</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>The result</source>
      <translation>Das Ergebnis</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>There is no output {name}, so it was not written. Choose from: {names}.</source>
      <translation>Es gibt keine Ausgabe {name}, daher wurde sie nicht geschrieben. Wählen Sie aus: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>{path} is also an input. Choose another name for the output.</source>
      <translation>{path} ist auch eine Eingabe. Wählen Sie einen anderen Namen für die Ausgabe.</translation>
    </message>
    <message>
      <location filename="../core/io/products/__init__.py" />
      <source>{name} holds several scenes. Pick a thermal band of the one you need.</source>
      <translation>{name} enthält mehrere Szenen. Wählen Sie einen Thermalkanal der gewünschten Szene.</translation>
    </message>
    <message>
      <location filename="../core/io/products/__init__.py" />
      <source>No thermal band of a satellite was found in or beside {name}. Pick the raster's own file; if it is in an archive, unpack that first.</source>
      <translation>In oder neben {name} wurde kein Thermalkanal eines Satelliten gefunden. Wählen Sie die Datei des Rasters selbst; liegt sie in einem Archiv, entpacken Sie es zuerst.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} is not known to be from Landsat 5, 7, 8 or 9. Check the MTL file beside it, or give the band's unit, scale and wavelength yourself.</source>
      <translation>{name} lässt sich nicht Landsat 5, 7, 8 oder 9 zuordnen. Prüfen Sie die MTL-Datei daneben, oder geben Sie Einheit, Skalierung und Wellenlänge des Kanals selbst an.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} holds Landsat counts, and the MTL file with their scale is missing. Put the scene's file that ends in _MTL.txt into the same folder.</source>
      <translation>{name} enthält Landsat-Zählwerte, und die MTL-Datei mit ihrer Skalierung fehlt. Legen Sie die Datei der Szene, die auf _MTL.txt endet, in denselben Ordner.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} states no unit, and may hold the counts of a Landsat band. Give it back the band's whole name, with the scene's MTL file beside it. If it holds temperatures, choose their unit (INPUT_UNIT).</source>
      <translation>{name} gibt keine Einheit an und enthält möglicherweise die Zählwerte eines Landsat-Kanals. Geben Sie der Datei den vollen Namen des Kanals zurück, mit der MTL-Datei der Szene daneben. Enthält sie Temperaturen, wählen Sie deren Einheit (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat.py" />
      <source>{name} is not a thermal band of Landsat. Pick the file that ends in B10 or B6, or in ST_TRAD for Level 2.</source>
      <translation>{name} ist kein Thermalkanal von Landsat. Wählen Sie die Datei, die auf B10 oder B6 endet, bei Level 2 auf ST_TRAD.</translation>
    </message>
    <message>
      <location filename="../core/io/products/landsat_mtl.py" />
      <source>{name} has no usable {key}. Download that file again.</source>
      <translation>{name} enthält keinen brauchbaren Wert für {key}. Laden Sie diese Datei erneut herunter.</translation>
    </message>
    <message>
      <location filename="../core/io/products/viirs.py" />
      <source>{band} of VIIRS lies outside the thermal window. Pick M14, M15, M16 or I05.</source>
      <translation>{band} von VIIRS liegt außerhalb des thermischen Fensters. Wählen Sie M14, M15, M16 oder I05.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/array_file.py" />
      <source>it holds more than {limit} arrays</source>
      <translation>sie enthält mehr als {limit} Arrays</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/arrays.py" />
      <source>{name} has the shape {shape}, which is more than one image cube. Save one scene of it as a file of its own.</source>
      <translation>{name} hat die Form {shape} und ist damit mehr als ein Bildwürfel. Speichern Sie eine Szene daraus als eigene Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/band_metadata.py" />
      <source>The "{key}" metadata of {name} is not a list of numbers. Correct it, or give a band table.</source>
      <translation>Der Metadateneintrag „{key}“ von {name} ist keine Zahlenliste. Korrigieren Sie ihn oder geben Sie eine Kanaltabelle an.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/description.py" />
      <source>{name} has no bands of its own. If it holds several datasets, add the one you need to QGIS and pick that layer.</source>
      <translation>{name} hat keine eigenen Kanäle. Enthält die Datei mehrere Datensätze, fügen Sie den benötigten zu QGIS hinzu und wählen Sie diesen Layer.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} lists {found} values of "{key}" for {count} bands. Correct the header.</source>
      <translation>{name} nennt {found} Werte von „{key}“ für {count} Kanäle. Korrigieren Sie den Header.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} has frame offsets: bytes between its lines or bands, which cannot be read. Save it again without them, in ENVI or the instrument's software.</source>
      <translation>{name} hat Füllbytes zwischen den Zeilen oder Kanälen (frame offsets), die sich nicht lesen lassen. Speichern Sie die Datei ohne sie neu, in ENVI oder in der Software des Geräts.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} is truncated: it has {found} bytes, and its header describes {expected}. Copy the file again, or correct the header.</source>
      <translation>{name} ist abgeschnitten: Die Datei hat {found} Bytes, ihr Header beschreibt {expected}. Kopieren Sie die Datei erneut oder korrigieren Sie den Header.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>In {name}, "{key}" is missing or cannot be understood. Correct the header.</source>
      <translation>In {name} fehlt „{key}“ oder ist unverständlich. Korrigieren Sie den Header.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/envi.py" />
      <source>{name} is a header, and no data file lies beside it. Pick the data file.</source>
      <translation>{name} ist ein Header, neben dem keine Datendatei liegt. Wählen Sie die Datendatei.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name}: band {band} is the alpha band, and masks the rest.</source>
      <translation>{name}: Kanal {band} ist der Alphakanal und maskiert die übrigen.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name}: band {band} is used, since it is named as thermal ({label}).</source>
      <translation>{name}: Kanal {band} wird verwendet, da er als thermisch benannt ist ({label}).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name} has {count} bands, and the first is used. Choose another (BAND).</source>
      <translation>{name} hat {count} Kanäle, und der erste wird verwendet. Wählen Sie einen anderen (BAND).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/fill.py" />
      <source>{name} has no band {band}. Choose one from 1 to {count}.</source>
      <translation>{name} hat keinen Kanal {band}. Wählen Sie einen von 1 bis {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/ground_images.py" />
      <source>Left out because they lie off the raster, or cover no whole pixel with data: {names}.</source>
      <translation>Ausgelassen, weil sie außerhalb des Rasters liegen oder kein ganzes Pixel mit Daten abdecken: {names}.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/ground_images.py" />
      <source>{name} is not georeferenced. Place it with the Georeferencer first.</source>
      <translation>{name} ist nicht georeferenziert. Verorten Sie das Bild zuerst mit der Georeferenzierung.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{name} holds several layers. Add the one you need to QGIS, and pick it.</source>
      <translation>{name} enthält mehrere Layer. Fügen Sie den benötigten in QGIS hinzu und wählen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The cloud flags of {name} are not beside it ({file}), so clouds are taken for ground. Put that file into the same folder, or give a mask (MASK).</source>
      <translation>Die Wolkenkennzeichnung von {name} liegt nicht daneben ({file}), daher gelten Wolken als Boden. Legen Sie diese Datei in denselben Ordner, oder geben Sie eine Maske an (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{name} marks about {share:.0%} of the pixels with data as cloud or cirrus, and they are left out.</source>
      <translation>{name} markiert etwa {share:.0%} der Pixel mit Daten als Wolke oder Zirrus; sie werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} leaves out about {share:.0%} of the pixels with data.</source>
      <translation>Die Maske {name} lässt etwa {share:.0%} der Pixel mit Daten aus.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} covers no pixel, so nothing is left out. Check where it lies, and its coordinate system (MASK).</source>
      <translation>Die Maske {name} bedeckt kein Pixel, daher wird nichts ausgelassen. Prüfen Sie ihre Lage und ihr Koordinatensystem (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>{mask} leaves out every pixel of {name}. A mask marks what is to be left out, such as cloud, and is 0 or has no polygon where the ground is to be kept.</source>
      <translation>{mask} lässt jedes Pixel von {name} aus. Eine Maske markiert, was ausgelassen werden soll, etwa Wolken, und ist 0 oder hat kein Polygon, wo der Boden erhalten bleiben soll.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} has {count} bands. Give a raster with one band (MASK).</source>
      <translation>Die Maske {name} hat {count} Kanäle. Geben Sie ein Raster mit einem Kanal an (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The raster is not rectified, so polygons cannot be placed on it. Warp it first, or give a mask raster of the same size (MASK).</source>
      <translation>Das Raster ist nicht entzerrt, daher lassen sich keine Polygone darauf legen. Entzerren Sie es zuerst, oder geben Sie ein Maskenraster derselben Größe an (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/mask.py" />
      <source>The mask {name} has points or lines. Give polygons (MASK).</source>
      <translation>Die Maske {name} enthält Punkte oder Linien. Geben Sie Polygone an (MASK).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>not a raster</source>
      <translation>kein Raster</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>The bands of {name} do not belong together: some have been clipped or converted. Keep the originals in a folder of their own.</source>
      <translation>Die Kanäle von {name} gehören nicht zusammen: Einige wurden zugeschnitten oder umgerechnet. Bewahren Sie die Originale in einem eigenen Ordner auf.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/raster_file.py" />
      <source>{name} is HDF4, which the GDAL of this QGIS cannot read. Download its bands as GeoTIFF instead.</source>
      <translation>{name} ist HDF4, das das GDAL dieses QGIS nicht lesen kann. Laden Sie die Kanäle stattdessen als GeoTIFF herunter.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/regrid.py" />
      <source>{name} has another size than the main raster, and one of the two is not georeferenced. Georeference both, or give them the same size.</source>
      <translation>{name} hat eine andere Größe als das Hauptraster, und eines von beiden ist nicht georeferenziert. Georeferenzieren Sie beide oder bringen Sie sie auf dieselbe Größe.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/regrid.py" />
      <source>The coordinate system</source>
      <translation>Das Koordinatensystem</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/sampling.py" />
      <source>{name} holds only no-data. Check the file and its no-data value.</source>
      <translation>{name} enthält nur Leerwerte. Prüfen Sie die Datei und ihren Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The bands of {name} lie at {first:.2f}-{last:.2f} µm, outside the thermal infrared (7-14 µm). Pick a thermal raster; if this is one, give its sensor or a band table.</source>
      <translation>Die Kanäle von {name} liegen bei {first:.2f}-{last:.2f} µm, außerhalb des thermischen Infrarots (7-14 µm). Wählen Sie ein Thermalraster; ist dies eines, geben Sie seinen Sensor oder eine Kanaltabelle an.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name}: one band, at {first:.3f} µm</source>
      <translation>{name}: ein Kanal bei {first:.3f} µm</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name}: {count} bands, {first:.3f}-{last:.3f} µm</source>
      <translation>{name}: {count} Kanäle, {first:.3f}-{last:.3f} µm</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The file gives no band widths, so they are taken as the band spacing.</source>
      <translation>Die Datei nennt keine Kanalbreiten; daher wird dafür der Kanalabstand verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not store its bands first, and is read accordingly.</source>
      <translation>{name} speichert die Kanäle nicht als erste Achse und wird entsprechend gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not state its wavelengths. Choose the sensor (SENSOR), or give a band table (BAND_TABLE).</source>
      <translation>{name} gibt keine Wellenlängen an. Wählen Sie den Sensor (SENSOR) oder geben Sie eine Kanaltabelle an (BAND_TABLE).</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>{name} does not state its band's width. Choose the sensor, or give a band table.</source>
      <translation>{name} gibt keine Kanalbreite an. Wählen Sie den Sensor oder geben Sie eine Kanaltabelle an.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The chosen sensor or band table has {found} bands, and {name} has {expected}. Give a band table with a row for each of the raster's bands.</source>
      <translation>Der gewählte Sensor bzw. die Kanaltabelle hat {found} Kanäle, {name} hat {expected}. Geben Sie eine Kanaltabelle mit einer Zeile je Kanal des Rasters an.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The wavelengths in the file differ from the chosen bands, which are used.</source>
      <translation>Die Wellenlängen in der Datei weichen von den gewählten Kanälen ab; verwendet werden die gewählten.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/spectral.py" />
      <source>The {sensor} preset is nominal. Give your instrument's band table if you can.</source>
      <translation>Die Vorgabe für {sensor} ist nominell. Geben Sie nach Möglichkeit die Kanaltabelle Ihres Geräts an.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/swath.py" />
      <source>The latitudes and longitudes of the pixels were in {name}, which cannot be read now. Put that file back.</source>
      <translation>Die Breiten und Längen der Pixel standen in {name}, das jetzt nicht lesbar ist. Legen Sie diese Datei zurück.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/writer.py" />
      <source>{name}: TIRkit writes GeoTIFF (.tif) and ENVI (.dat, .bsq, .bil, .img). Choose one of these endings.</source>
      <translation>{name}: TIRkit schreibt GeoTIFF (.tif) und ENVI (.dat, .bsq, .bil, .img). Wählen Sie eine dieser Endungen.</translation>
    </message>
    <message>
      <location filename="../core/io/rasters/writer.py" />
      <source>{name}: ENVI cannot hold this raster's rotated or mirrored grid, and would move it. Write a GeoTIFF (.tif) instead.</source>
      <translation>{name}: ENVI kann das gedrehte oder gespiegelte Gitter dieses Rasters nicht speichern und würde es verschieben. Schreiben Sie stattdessen ein GeoTIFF (.tif).</translation>
    </message>
    <message>
      <location filename="../core/io/sensors.py" />
      <source>No height was given, so {height:g} m is assumed.</source>
      <translation>Es wurde keine Höhe angegeben; daher werden {height:g} m angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/series.py" />
      <source>{name}: only the bands that are named as thermal are used.</source>
      <translation>{name}: Nur die als thermisch benannten Kanäle werden verwendet.</translation>
    </message>
    <message>
      <location filename="../core/io/series.py" />
      <source>Give 2 to {limit} rasters or bands to compare, not {count}.</source>
      <translation>Geben Sie 2 bis {limit} Raster oder Kanäle zum Vergleich an, nicht {count}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>{name} is from {stated}, but the chosen {sensor} is used.</source>
      <translation>{name} stammt von {stated}, verwendet wird aber der gewählte Sensor {sensor}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The sensor's band is used, so the wavelength has no effect.</source>
      <translation>Der Kanal des Sensors wird verwendet, daher hat die Wellenlänge keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The band of {name} lies at {centre:.2f} µm, outside the thermal infrared (7-14 µm). Pick a thermal band, or give its sensor or wavelength.</source>
      <translation>Der Kanal von {name} liegt bei {centre:.2f} µm, außerhalb des thermischen Infrarots (7-14 µm). Wählen Sie einen Thermalkanal oder geben Sie Sensor oder Wellenlänge an.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>No sensor or wavelength is stated, so a broadband microbolometer is assumed.</source>
      <translation>Weder Sensor noch Wellenlänge ist angegeben; daher wird ein breitbandiges Mikrobolometer angenommen.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>Only a wavelength is known, so the band is taken as {width:g} µm wide. A drone camera sees far more of the air: for one, choose the sensor instead.</source>
      <translation>Nur eine Wellenlänge ist bekannt; daher wird eine Kanalbreite von {width:g} µm angenommen. Eine Drohnenkamera sieht weit mehr von der Luft: Wählen Sie dafür stattdessen den Sensor.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>Band: {band}.</source>
      <translation>Kanal: {band}.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The atmosphere table is for {found}, and the raster's band is {expected}. Check that they belong together.</source>
      <translation>Die Atmosphärentabelle gilt für {found}, der Kanal des Rasters ist {expected}. Prüfen Sie, ob beide zusammengehören.</translation>
    </message>
    <message>
      <location filename="../core/io/single_band.py" />
      <source>The sensor has {count} bands. Give the wavelength of this one (WAVELENGTH).</source>
      <translation>Der Sensor hat {count} Kanäle. Geben Sie die Wellenlänge dieses Kanals an (WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>{name} is over the limit of {limit} bands. Is it the right file?</source>
      <translation>{name} überschreitet die Grenze von {limit} Kanälen. Ist es die richtige Datei?</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>the band's width is impossible. Check it and its unit.</source>
      <translation>Die Kanalbreite ist unmöglich. Prüfen Sie Wert und Einheit.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>a wavelength must be above zero. Correct it.</source>
      <translation>Eine Wellenlänge muss größer als null sein. Korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/band_table.py" />
      <source>this response curve is empty. Fill it in, or remove it.</source>
      <translation>Diese Empfindlichkeitskurve ist leer. Füllen Sie sie aus oder entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>no class</source>
      <translation>keine Klasse</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>other values</source>
      <translation>andere Werte</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>whole map</source>
      <translation>ganze Karte</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>{name} needs a first line with the titles class and emissivity.</source>
      <translation>{name} braucht eine erste Zeile mit den Titeln class und emissivity.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>the class {name} is listed twice. Remove one line.</source>
      <translation>die Klasse {name} ist doppelt aufgeführt. Entfernen Sie eine Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/class_table.py" />
      <source>"{text}" is neither an emissivity from 0.01 to 1 nor one of these materials: {materials}.</source>
      <translation>„{text}“ ist weder ein Emissionsgrad von 0,01 bis 1 noch eines dieser Materialien: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} is by time. Give the lines' times (LINE_TIMES), or the first line's time and the line rate (START_TIME, LINE_RATE).</source>
      <translation>{name} ist nach Zeit geordnet. Geben Sie die Zeiten der Zeilen an (LINE_TIMES) oder die Zeit der ersten Zeile und die Zeilenrate (START_TIME, LINE_RATE).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} has only one of the two coordinates. Add the other.</source>
      <translation>{name} hat nur eine der beiden Koordinaten. Ergänzen Sie die andere.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>an angle is out of range. Give it in degrees.</source>
      <translation>Ein Winkel liegt außerhalb des gültigen Bereichs. Geben Sie ihn in Grad an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>{name} misses the scan lines: it runs from {first:.1f} to {last:.1f}, and they from {start:.1f} to {end:.1f}. Use this line's navigation, and one clock for both.</source>
      <translation>{name} verfehlt die Scanzeilen: Sie reicht von {first:.1f} bis {last:.1f}, die Zeilen von {start:.1f} bis {end:.1f}. Verwenden Sie die Navigation dieses Streifens und eine Uhr für beide.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are titled as degrees, but its headings fit the course only as radians. Call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Die Winkel in {name} sind als Grad betitelt, doch die Kurswinkel passen nur im Bogenmaß zum Flugweg. Nennen Sie die Spalten roll_rad, pitch_rad und heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are read as radians, since only then do its headings fit the course. To confirm it, call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Die Winkel in {name} werden im Bogenmaß gelesen, da die Kurswinkel nur so zum Flugweg passen. Nennen Sie zur Bestätigung die Spalten roll_rad, pitch_rad und heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/navigation.py" />
      <source>The angles in {name} are read as degrees, but are so small that they may be radians. If they are, call the columns roll_rad, pitch_rad and heading_rad.</source>
      <translation>Die Winkel in {name} werden als Grad gelesen, sind aber so klein, dass sie im Bogenmaß sein könnten. Nennen Sie in diesem Fall die Spalten roll_rad, pitch_rad und heading_rad.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/polynomials.py" />
      <source>{name} has {rows} rows, and the raster has {bands} bands and {columns} columns. Give exactly one row for each band, each column, or each band of each column.</source>
      <translation>{name} hat {rows} Zeilen, das Raster hat {bands} Kanäle und {columns} Spalten. Geben Sie genau eine Zeile je Kanal, je Spalte oder je Kanal jeder Spalte an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column} is taken as K. If it is °C, say so (READING_UNIT).</source>
      <translation>{column} wird als K gelesen. Wenn es °C sind, geben Sie das an (READING_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{name} states its unit as {stated}, but {unit} is used.</source>
      <translation>{name} gibt als Einheit {stated} an, verwendet wird aber {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column}: temperatures in {unit}.</source>
      <translation>{column}: Temperaturen in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{column} runs from {low:g} to {high:g}, so it seems to mix °C and K. Correct the values, or choose their unit.</source>
      <translation>{column} reicht von {low:g} bis {high:g} und mischt daher offenbar °C und K. Korrigieren Sie die Werte oder wählen Sie ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>in column {column}, "{text}" is no temperature. Correct or remove it.</source>
      <translation>In Spalte {column} ist „{text}“ keine Temperatur. Korrigieren oder entfernen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>Lines left out because a reading is missing: {lines}.</source>
      <translation>Wegen eines fehlenden Messwerts ausgelassene Zeilen: {lines}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>The columns "{camera}" and "{blackbody}" do not rise together, so one may not be a reading. Call the right ones camera and blackbody (INPUT).</source>
      <translation>Die Spalten „{camera}“ und „{blackbody}“ steigen nicht gemeinsam, eine ist also vielleicht kein Messwert. Nennen Sie die richtigen camera und blackbody (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/tables/readings.py" />
      <source>{name} needs one column of temperatures called camera and one called blackbody (its header: {found}). Rename the columns.</source>
      <translation>{name} braucht je eine Temperaturspalte namens camera und blackbody (Kopfzeile: {found}). Benennen Sie die Spalten um.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>{name} has {rows} rows for {bands} bands and {columns} columns. Give exactly one row for each band of each column.</source>
      <translation>{name} hat {rows} Zeilen für {bands} Kanäle und {columns} Spalten. Geben Sie genau eine Zeile je Kanal jeder Spalte an.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>columns and bands are numbered 0, 1, 2 … or 1, 2, 3 …</source>
      <translation>Spalten und Kanäle werden mit 0, 1, 2 … oder 1, 2, 3 … nummeriert.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/smile.py" />
      <source>{name} is not a smile table. It needs a sample for each detector column, a band for each band, and two lines: the centres, then the widths.</source>
      <translation>{name} ist keine Smile-Tabelle. Nötig sind eine Bildspalte je Detektorspalte, ein Kanal je Kanal und zwei Zeilen: die Zentren, dann die Breiten.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has two columns called {column}. Remove one.</source>
      <translation>{name} hat zwei Spalten namens {column}. Entfernen Sie eine.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name}: these columns are not used: {columns}.</source>
      <translation>{name}: Diese Spalten werden nicht verwendet: {columns}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has no column {column} (its header: {found}). Add the column, or correct the header.</source>
      <translation>{name} hat keine Spalte {column} (Kopfzeile: {found}). Ergänzen Sie die Spalte oder korrigieren Sie die Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>column {column} is empty. Fill it in, or remove the line.</source>
      <translation>Spalte {column} ist leer. Füllen Sie sie aus oder entfernen Sie die Zeile.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>in column {column}, "{text}" may be a decimal or a number of thousands. Save the table with one decimal mark and no thousands separator.</source>
      <translation>In Spalte {column} kann „{text}“ eine Dezimalzahl oder eine Zahl mit Tausendertrennzeichen sein. Speichern Sie die Tabelle mit einheitlichem Dezimaltrennzeichen und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>in column {column}, "{text}" is not a number. Correct or remove it.</source>
      <translation>In Spalte {column} ist „{text}“ keine Zahl. Korrigieren oder entfernen Sie den Wert.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>{name} has no rows of data. Is it the right file?</source>
      <translation>{name} hat keine Datenzeilen. Ist es die richtige Datei?</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>there are more values than column names. If commas are decimal marks here, separate the columns with semicolons.</source>
      <translation>Es gibt mehr Werte als Spaltennamen. Sind Kommas hier Dezimaltrennzeichen, trennen Sie die Spalten mit Semikolons.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>the unit {unit} contradicts the title {column}. Correct one of the two.</source>
      <translation>die Einheit {unit} widerspricht dem Titel {column}. Berichtigen Sie eines von beiden.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/table.py" />
      <source>In {name}, the column "{column}" lacks a unit that can be used. Convert it if need be, and call it one of: {titles}.</source>
      <translation>In {name} fehlt der Spalte „{column}“ eine verwendbare Einheit. Rechnen Sie sie bei Bedarf um und geben Sie ihr einen dieser Titel: {titles}.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{path} cannot be read ({reason}). Check the path and its permissions.</source>
      <translation>{path} kann nicht gelesen werden ({reason}). Prüfen Sie den Pfad und die Zugriffsrechte.</translation>
    </message>
    <message>
      <location filename="../core/io/tables/text.py" />
      <source>{name} is not a text file. If it is a spreadsheet, save it as CSV.</source>
      <translation>{name} ist keine Textdatei. Stammt sie aus einer Tabellenkalkulation, speichern Sie sie als CSV.</translation>
    </message>
    <message>
      <location filename="../core/io/temperature.py" />
      <source>{name}: the median is {median:.1f} °C.</source>
      <translation>{name}: Der Median beträgt {median:.1f} °C.</translation>
    </message>
    <message>
      <location filename="../core/io/uncertainty.py" />
      <source>{name} does not hold an uncertainty in K. Check the layer and its scale factor (UNCERTAINTY).</source>
      <translation>{name} enthält keine Unsicherheit in K. Prüfen Sie den Layer und seinen Skalierungsfaktor (UNCERTAINTY).</translation>
    </message>
    <message>
      <location filename="../core/io/uncertainty.py" />
      <source>{name}: the uncertainty is read from {file}.</source>
      <translation>{name}: Die Unsicherheit wird aus {file} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>The stated unit is {stated}, but {unit} is used.</source>
      <translation>Die angegebene Einheit ist {stated}, verwendet wird aber {unit}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>as given</source>
      <translation>wie angegeben</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>from the file</source>
      <translation>aus der Datei</translation>
    </message>
    <message>
      <location filename="../core/io/values/conversion.py" />
      <source>detected</source>
      <translation>erkannt</translation>
    </message>
    <message>
      <location filename="../core/io/values/elevation.py" />
      <source>The heights are taken in steps of {step:.4g} m.</source>
      <translation>Die Höhen werden in Schritten von {step:.4g} m gelesen.</translation>
    </message>
    <message>
      <location filename="../core/io/values/elevation.py" />
      <source>The heights of {name}, about {value:.0f} m, are above any ground. Set the unit of its band, or convert it to metres.</source>
      <translation>Die Höhen von {name}, etwa {value:.0f} m, liegen über jedem Gelände. Setzen Sie die Einheit des Kanals, oder rechnen Sie in Meter um.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>There are areas of exactly 0, which are taken as no-data.</source>
      <translation>Es gibt Flächen mit genau 0, die als Leerwert gelten.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>If they are a true 0 °C, say so ({parameter}).</source>
      <translation>Sind es echte 0 °C, geben Sie das an ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Most of the edge is exactly {value:g}, far from all other values. If that is no measurement, declare it as the no-data value, or empty those cells.</source>
      <translation>Der größte Teil des Randes ist genau {value:g}, fern von allen anderen Werten. Ist das kein Messwert, deklarieren Sie ihn als Leerwert, oder leeren Sie diese Zellen.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Every band of {name} is empty or marked bad. Check the file.</source>
      <translation>Jeder Kanal von {name} ist leer oder als fehlerhaft markiert. Prüfen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Bands left out as bad or empty: {numbers}.</source>
      <translation>Als fehlerhaft oder leer ausgelassene Kanäle: {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Many pixels have exactly the highest value, {value:g}. The sensor or the export has probably cut them off there, and they will come out too cold. Leave them out (MASK), or export a wider range.</source>
      <translation>Viele Pixel haben genau den höchsten Wert, {value:g}. Vermutlich hat der Sensor oder der Export sie dort abgeschnitten, und sie werden zu kalt. Lassen Sie sie aus (MASK), oder exportieren Sie einen größeren Bereich.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>There is an undeclared no-data value: {values}.</source>
      <translation>Es gibt einen nicht deklarierten Leerwert: {values}.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fill.py" />
      <source>Some pixels are exactly {value:g}, unlike all the others, and are taken as no-data. Declare that as the no-data value to confirm it.</source>
      <translation>Einige Pixel sind genau {value:g}, anders als alle übrigen, und gelten als Leerwert. Deklarieren Sie das zur Bestätigung als Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values of {name}, about {value:.4g}, are not {content}. Check the layer and its scale factor.</source>
      <translation>Die Werte von {name}, etwa {value:.4g}, sind kein {content}. Prüfen Sie den Layer und seinen Skalierungsfaktor.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values of {name} are about {value:.4g}, so they are not emissivity, which lies between 0 and 1. If they are radiance, retrieve the emissivity first, for example with NEM. If they are scaled, set the raster's scale factor.</source>
      <translation>Die Werte von {name} liegen bei etwa {value:.4g} und sind daher kein Emissionsgrad, der zwischen 0 und 1 liegt. Sind es Strahldichten, leiten Sie zuerst den Emissionsgrad ab, zum Beispiel mit NEM. Sind sie skaliert, setzen Sie den Skalierungsfaktor des Rasters.</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values are about {value:.2g}, which as emissivity fits only bare metal. If they are reflectance, give 1 minus them (INPUT).</source>
      <translation>Die Werte liegen bei {value:.2g}, was als Emissionsgrad nur zu blankem Metall passt. Wenn es Reflexionsgrade sind, geben Sie 1 minus diese Werte an (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/io/values/fractions.py" />
      <source>The values are divided by {scale}.</source>
      <translation>Die Werte werden durch {scale} geteilt.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>Every thermal band of {name} is empty or marked bad. Check the file.</source>
      <translation>Jeder Thermalkanal von {name} ist leer oder als fehlerhaft markiert. Prüfen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>Radiance unit: {unit} ({how}). The scene's median brightness temperature is then {temperature:.0f} K.</source>
      <translation>Einheit der Strahldichte: {unit} ({how}). Der Median der Helligkeitstemperatur der Szene beträgt damit {temperature:.0f} K.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>That is unlikely. Check the unit (RADIANCE_UNIT) and the raster's scale factor.</source>
      <translation>Das ist unwahrscheinlich. Prüfen Sie die Einheit (RADIANCE_UNIT) und den Skalierungsfaktor des Rasters.</translation>
    </message>
    <message>
      <location filename="../core/io/values/radiance.py" />
      <source>The radiance unit of {name} cannot be told from its values, which are about {value:.4g}. Choose it (RADIANCE_UNIT). Temperatures and raw counts are not radiance.</source>
      <translation>Die Einheit der Strahldichte von {name} lässt sich aus den Werten (etwa {value:.4g}) nicht erkennen. Wählen Sie sie aus (RADIANCE_UNIT). Temperaturen und Rohwerte sind keine Strahldichte.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>Taken in the unit {unit} ({how}).</source>
      <translation>Gelesen in der Einheit {unit} ({how}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>The median is then about {median:.0f} °C, which is unlikely. Check the unit ({parameter}) and the scale factor.</source>
      <translation>Der Median liegt dann bei etwa {median:.0f} °C, was unwahrscheinlich ist. Prüfen Sie die Einheit ({parameter}) und den Skalierungsfaktor.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>{name} is an 8-bit picture, whose values are not temperatures. Export the mosaic as floating-point or 16-bit temperature.</source>
      <translation>{name} ist ein 8-Bit-Bild, dessen Werte keine Temperaturen sind. Exportieren Sie das Mosaik als Temperatur in Gleitkommazahlen oder mit 16 Bit.</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>The unit of {name} cannot be told from its values, which are about {value:.5g}. They may be tenths of a degree, or uncalibrated counts, which cannot be used. If they are temperatures, choose their unit ({parameter}).</source>
      <translation>Die Einheit von {name} lässt sich aus den Werten, etwa {value:.5g}, nicht erkennen. Es können Zehntelgrad sein oder unkalibrierte Zählwerte, die nicht verwendbar sind. Sind es Temperaturen, wählen Sie ihre Einheit ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>uncalibrated counts</source>
      <translation>unkalibrierte Zählwerte</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>°F or tenths of a degree</source>
      <translation>°F oder Zehntelgrad</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>a stretched picture or an index</source>
      <translation>ein gestrecktes Bild oder ein Index</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>tenths of a degree Celsius</source>
      <translation>Zehntelgrad Celsius</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>radiance</source>
      <translation>Strahldichte</translation>
    </message>
    <message>
      <location filename="../core/io/values/temperature.py" />
      <source>No unit is stated, and it is taken as {unit}. The values could also be {rival}. If it is not in {unit}, choose the unit ({parameter}).</source>
      <translation>Es ist keine Einheit angegeben, und {unit} wird angenommen. Die Werte könnten auch {rival} sein. Sind sie nicht in {unit}, wählen Sie die Einheit ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>View: horizontal, over {distance:g} m.</source>
      <translation>Blick: waagerecht, über {distance:g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>View: from {height:.0f} m above ground at {elevation:.0f} m, {angle:.0f}° off nadir.</source>
      <translation>Blick: aus {height:.0f} m über einem Gelände auf {elevation:.0f} m, {angle:.0f}° vom Nadir.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Sky radiance</source>
      <translation>Himmelsstrahlung</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Bands</source>
      <translation>Kanäle</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Wavelength, µm</source>
      <translation>Wellenlänge, µm</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>from the profile</source>
      <translation>aus dem Profil</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>estimated from the humidity</source>
      <translation>aus der Luftfeuchte geschätzt</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>typical for this climate and elevation; a measured value is better</source>
      <translation>typisch für dieses Klima und diese Geländehöhe; ein Messwert ist besser</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Water vapour: {water:.2f} cm ({source}).</source>
      <translation>Wasserdampf: {water:.2f} cm ({source}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/atmosphere.py" />
      <source>Air at the ground ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % humidity.</source>
      <translation>Luft am Boden ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % Luftfeuchte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/compensate.py" />
      <source>This cube is already compensated. Pick the at-sensor radiance.</source>
      <translation>Dieser Würfel ist bereits atmosphärenkorrigiert. Wählen Sie die Strahldichte am Sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from noise (K)</source>
      <translation>Fehler durch Rauschen (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the unknown emissivity (K)</source>
      <translation>Fehler durch den unbekannten Emissionsgrad (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the air (K)</source>
      <translation>Fehler durch die Luft (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Error from the calibration (K)</source>
      <translation>Fehler durch die Kalibrierung (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Where the error comes from</source>
      <translation>Woher der Fehler kommt</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>One sigma of the temperature, as the RMS over the sound pixels. Ground plots take out the error of the air and of the sensor together, and what they leave counts as calibration.</source>
      <translation>Ein Sigma der Temperatur, als RMS über die einwandfreien Pixel. Messflächen beseitigen den Fehler der Luft und des Sensors gemeinsam; was bleibt, zählt als Kalibrierung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>All together (K)</source>
      <translation>Alles zusammen (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>Cause</source>
      <translation>Ursache</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/error_budget.py" />
      <source>One sigma</source>
      <translation>Ein Sigma</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Decided by</source>
      <translation>Bestimmt durch</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>the data</source>
      <translation>die Daten</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>the assumption</source>
      <translation>die Annahme</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Residual spectrum</source>
      <translation>Residuenspektrum</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>The mean radiance that the model of the air leaves unexplained, before and after each band's own correction. In a good fit, both are about as small as the noise.</source>
      <translation>Die mittlere Strahldichte, die das Luftmodell nicht erklärt, vor und nach der Korrektur jedes Bandes. Bei guter Anpassung sind beide etwa so klein wie das Rauschen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Before the corrections</source>
      <translation>Vor den Korrekturen</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>After them</source>
      <translation>Danach</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Noise</source>
      <translation>Rauschen</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Where the pixels scatter about the fit by more than the noise, a band counts less.</source>
      <translation>Wo die Pixel stärker als das Rauschen um die Anpassung streuen, zählt ein Band weniger.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Scatter about the fit</source>
      <translation>Streuung um die Anpassung</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>The sensor and the scene</source>
      <translation>Sensor und Szene</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>No fault of the detector and no smile was found.</source>
      <translation>Es wurden weder Fehler des Detektors noch ein Smile gefunden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Smile</source>
      <translation>Smile</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Detector</source>
      <translation>Detektor</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Shift of the bands, nm</source>
      <translation>Verschiebung der Kanäle, nm</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Plot</source>
      <translation>Messfläche</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Retrieved minus measured, K</source>
      <translation>Ermittelt minus gemessen, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>Used</source>
      <translation>Verwendet</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_atmosphere.py" />
      <source>No scene can show an error of the sensor's calibration that is the same in all bands, so the uncertainty leaves that out. Give its size (CALIBRATION_UNCERTAINTY), or ground plots (PLOTS).</source>
      <translation>Keine Szene kann einen Kalibrierfehler des Sensors zeigen, der in allen Kanälen gleich ist; die Unsicherheit enthält ihn daher nicht. Geben Sie seine Größe (CALIBRATION_UNCERTAINTY) oder Messflächen (PLOTS) an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Band shift (µm)</source>
      <translation>Bandverschiebung (µm)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Band widening (factor)</source>
      <translation>Bandverbreiterung (Faktor)</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>Grey share of the sky</source>
      <translation>Grauer Anteil des Himmels</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>No atmosphere explains these spectra. Check that the cube is calibrated radiance, and check its wavelengths (SENSOR, BAND_TABLE), its unit (RADIANCE_UNIT) and the height (HEIGHT).</source>
      <translation>Keine Atmosphäre erklärt diese Spektren. Prüfen Sie, ob der Würfel kalibrierte Strahldichte enthält, und prüfen Sie Wellenlängen (SENSOR, BAND_TABLE), Einheit (RADIANCE_UNIT) und Höhe (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The atmosphere table is used as it is.</source>
      <translation>Die Atmosphärentabelle wird unverändert verwendet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The air was fitted to one pixel.</source>
      <translation>Die Luft wurde an ein Pixel angepasst.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The air was fitted to {count} unlike pixels.</source>
      <translation>Die Luft wurde an {count} unterschiedliche Pixel angepasst.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The noise, measured from the cube, is {noise:.3f} W/(m² sr µm) in a typical band.</source>
      <translation>Das am Würfel gemessene Rauschen beträgt in einem typischen Band {noise:.3f} W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The pixels are too few to measure the noise, so {noise:.3f} W/(m² sr µm) is taken.</source>
      <translation>Es sind zu wenige Pixel, um das Rauschen zu messen; daher werden {noise:.3f} W/(m² sr µm) angenommen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The scene says little about these, which stay near what was assumed: {names}.</source>
      <translation>Über diese Größen sagt die Szene wenig; sie bleiben nahe der Annahme: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The bands are too few or too broad to fit the air, so the conditions are used as given, and the uncertainty allows for their error. Measured values (WATER_VAPOUR, AIR_TEMPERATURE, HUMIDITY or PROFILE) narrow it.</source>
      <translation>Die Bänder sind zu wenige oder zu breit, um die Luft anzupassen. Die Bedingungen gelten daher wie angegeben, und die Unsicherheit berücksichtigt ihren Fehler. Messwerte (WATER_VAPOUR, AIR_TEMPERATURE, HUMIDITY oder PROFILE) verringern sie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The sky is overcast, or hidden by walls or trees. Emissivity is then poorly known, and bare metal reads near the air's temperature, so all such pixels are flagged. Leave metal out (MASK).</source>
      <translation>Der Himmel ist bedeckt oder von Wänden oder Bäumen verdeckt. Der Emissionsgrad ist dann unsicher, und blankes Metall zeigt etwa die Lufttemperatur; daher werden alle solchen Pixel markiert. Lassen Sie Metall aus (MASK).</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The fit is poor or needs unlikely air: {misfit:.2f} K of the spectra is unexplained. Check the height (HEIGHT), the wavelengths and the sensor's calibration. The true error can exceed the uncertainty.</source>
      <translation>Die Anpassung ist schlecht oder braucht unwahrscheinliche Luft: {misfit:.2f} K der Spektren bleiben unerklärt. Prüfen Sie Höhe (HEIGHT), Wellenlängen und Kalibrierung des Sensors. Der wahre Fehler kann die Unsicherheit übersteigen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The atmosphere table does not fit this scene: {misfit:.2f} K of the spectra is unexplained. Leave ATMOSPHERE empty to fit the air instead.</source>
      <translation>Die Atmosphärentabelle passt nicht zu dieser Szene: {misfit:.2f} K der Spektren bleiben unerklärt. Lassen Sie ATMOSPHERE leer, um die Luft stattdessen anzupassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/fit_findings.py" />
      <source>The scene contradicts {name}: it is given as {given:.3g} {unit}, and the spectra say {found:.3g} {unit}. The scene's value is used. Check the one given, and its unit.</source>
      <translation>Die Szene widerspricht {name}: angegeben sind {given:.3g} {unit}, die Spektren ergeben {found:.3g} {unit}. Der Wert der Szene wird verwendet. Prüfen Sie die Angabe und ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} looks up at the sky, so it lacks the path between ground and sensor. Give it as SKY_FILE, with a run that looks at the ground as FILE.</source>
      <translation>{name} blickt zum Himmel, daher fehlt der Pfad zwischen Boden und Sensor. Geben Sie die Datei als SKY_FILE an und einen Lauf mit Blick zum Boden als FILE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} shows no reflected sky, so that column stays empty. Give a run that looks up (SKY_FILE), or one with a reflecting ground and multiple scattering.</source>
      <translation>{name} zeigt keinen reflektierten Himmel, daher bleibt diese Spalte leer. Geben Sie einen Lauf mit Blick nach oben an (SKY_FILE) oder einen mit reflektierendem Boden und Mehrfachstreuung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>The sky is also taken from {name}.</source>
      <translation>Auch der Himmel wird aus {name} übernommen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} covers {first:.2f}-{last:.2f} µm. The one band beyond that gets no transmittance, and becomes no-data in every retrieval.</source>
      <translation>{name} deckt {first:.2f}-{last:.2f} µm ab. Der eine Kanal außerhalb erhält keine Transmission und wird in jeder Auswertung zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} covers {first:.2f}-{last:.2f} µm. The {count} bands beyond that get no transmittance, and become no-data in every retrieval.</source>
      <translation>{name} deckt {first:.2f}-{last:.2f} µm ab. Die {count} Kanäle außerhalb davon erhalten keinen Transmissionsgrad und in jeder Ableitung den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} is too coarse for these bands, so water lines will remain in the emissivity. Run the model at a finer resolution.</source>
      <translation>{name} ist für diese Kanäle zu grob, daher bleiben Wasserdampflinien im Emissionsgrad. Rechnen Sie das Modell mit feinerer Auflösung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>{name} does not show the sky. Give a run that looks up from the ground, best at 53° from the zenith, or one with a reflecting ground.</source>
      <translation>{name} zeigt den Himmel nicht. Geben Sie einen Lauf mit Blick vom Boden nach oben an, am besten bei 53° Zenitwinkel, oder einen mit reflektierendem Boden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/import_atmosphere.py" />
      <source>The whole sky is estimated from the view at {angle:.0f}° from the zenith.</source>
      <translation>Der gesamte Himmel wird aus dem Blick bei {angle:.0f}° Zenitwinkel geschätzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>cool</source>
      <translation>kühl</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>warm</source>
      <translation>warm</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>near-blackbody</source>
      <translation>nahezu Schwarzkörper</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>This method needs at least {count} thermal bands. Compute the atmosphere from the conditions instead.</source>
      <translation>Dieses Verfahren braucht mindestens {count} Thermalkanäle. Berechnen Sie die Atmosphäre stattdessen aus den Bedingungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Only one pixel has data in every band, and {least} are needed. Use a larger scene, mark empty bands as bad, or repair the cube.</source>
      <translation>Nur ein Pixel hat in jedem Kanal Daten; nötig sind {least}. Nehmen Sie eine größere Szene, markieren Sie leere Kanäle als schlecht oder reparieren Sie den Würfel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Only {count} pixels have data in every band, and {least} are needed. Use a larger scene, mark empty bands as bad, or repair the cube.</source>
      <translation>Nur {count} Pixel haben in jedem Kanal Daten, nötig sind {least}. Verwenden Sie eine größere Szene, markieren Sie leere Kanäle als fehlerhaft oder reparieren Sie den Würfel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>{count} of {total} sampled pixels behave as near-blackbodies.</source>
      <translation>{count} von {total} Pixeln der Stichprobe verhalten sich nahezu wie Schwarzkörper.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>Few pixels qualify. Check on the map that they are vegetation or water.</source>
      <translation>Nur wenige Pixel sind geeignet. Prüfen Sie auf der Karte, ob sie Vegetation oder Wasser zeigen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The pixels form two separate groups. If these are different materials, the result is wrong: look at them on the map.</source>
      <translation>Die Pixel bilden zwei getrennte Gruppen. Sind das verschiedene Materialien, ist das Ergebnis falsch: Sehen Sie sie sich auf der Karte an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>{count} pixels with {contrast:.1f} K of contrast were used.</source>
      <translation>{count} Pixel mit {contrast:.1f} K Kontrast wurden verwendet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The result is relative to the clearest band, at {wavelength:.2f} µm, where the air is left uncorrected. The sky is not known.</source>
      <translation>Das Ergebnis ist relativ zum klarsten Kanal bei {wavelength:.2f} µm, in dem die Luft unkorrigiert bleibt. Der Himmel ist nicht bekannt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>With so few pixels or so little contrast, the transmittance is noisy. Use a larger scene, or mark more pixels.</source>
      <translation>Bei so wenigen Pixeln oder so wenig Kontrast ist der Transmissionsgrad verrauscht. Verwenden Sie eine größere Szene oder markieren Sie mehr Pixel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/in_scene.py" />
      <source>The pixels do not look like vegetation or water. If they are not, their own spectrum is now in the table and will distort every emissivity.</source>
      <translation>Die Pixel sehen nicht nach Vegetation oder Wasser unter bodennaher Luft aus. Sind sie es nicht, steckt ihr eigenes Spektrum nun in der Tabelle und verfälscht jeden Emissionsgrad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>There is no panel, so the sky is computed from the conditions.</source>
      <translation>Es gibt keine Referenztafel, daher wird der Himmel aus den Bedingungen berechnet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel covers only one pixel, so the sky is noisy.</source>
      <translation>Die Tafel bedeckt nur ein Pixel, daher ist der Himmel verrauscht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel covers only {count} pixels, so the sky is noisy.</source>
      <translation>Die Tafel deckt nur {count} Pixel ab, daher ist die Himmelsstrahlung verrauscht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The panel gives an impossible sky. Check its outline, its temperature (in °C) and its emissivity, which is 1 − reflectance.</source>
      <translation>Die Tafel ergibt eine unmögliche Himmelsstrahlung. Prüfen Sie ihren Umriss, ihre Temperatur (in °C) und ihren Emissionsgrad, also 1 − Reflexionsgrad.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>In the clear bands the sky is as bright as a blackbody at {sky:.0f} °C.</source>
      <translation>In den klaren Kanälen ist der Himmel so hell wie ein Schwarzkörper bei {sky:.0f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/panel_sky.py" />
      <source>The sky is nearly as bright as the ground. Unless it was overcast, the outline misses the panel.</source>
      <translation>Der Himmel ist fast so hell wie der Boden. Sofern er nicht bedeckt war, verfehlt der Umriss die Tafel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>Bands left out because they disagree with the rest, and no-data in the emissivity: {bands}.</source>
      <translation>Kanäle, die den übrigen widersprechen, daher ausgelassen wurden und im Emissionsgrad leer sind: {bands}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The bands shift by {shift:.1f} nm across the {direction} (smile). That is fitted, and each spectrum stays on its own detector's wavelengths.</source>
      <translation>Die Kanäle verschieben sich über die {direction} um {shift:.1f} nm (Smile). Das wird angepasst, und jedes Spektrum bleibt auf den Wellenlängen seines Detektors.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>rows</source>
      <translation>Zeilen</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>columns</source>
      <translation>Spalten</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>About {share:.0%} of the scene lies under cloud, or sees little sky. That part gets a sky of its own, and the atmosphere table holds for the rest. Under cloud the emissivity is poorly known, and whatever could be bare metal is flagged.</source>
      <translation>Etwa {share:.0%} der Szene liegen unter Wolken oder sehen wenig Himmel. Dieser Teil erhält einen eigenen Himmel; die Atmosphärentabelle gilt für den Rest. Unter Wolken ist der Emissionsgrad unsicher, und alles, was blankes Metall sein könnte, wird markiert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The surfaces' distances differ from DISTANCE by a factor of about {factor:.1f}. Each pixel's path is estimated from its water lines, which widens the uncertainty. A raster of ranges (RANGE) would help.</source>
      <translation>Die Entfernungen der Oberflächen weichen etwa um den Faktor {factor:.1f} von DISTANCE ab. Der Weg jedes Pixels wird aus seinen Wasserlinien geschätzt, was die Unsicherheit vergrößert. Ein Raster der Entfernungen (RANGE) würde helfen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>The spectra do not show that the surfaces' distances differ from DISTANCE. If they do differ, a raster of ranges (RANGE) would help.</source>
      <translation>Die Spektren zeigen nicht, dass die Entfernungen der Oberflächen von DISTANCE abweichen. Falls sie es doch tun, würde ein Raster der Entfernungen (RANGE) helfen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>By the plots, the sensor reads {gain:+.1%} ± {sigma:.1%} off. That is corrected, in the atmosphere table too.</source>
      <translation>Nach den Messflächen weicht der Sensor um {gain:+.1%} ± {sigma:.1%} ab. Das wird korrigiert, auch in der Atmosphärentabelle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/scene_findings.py" />
      <source>Left out because the other plots, or the calibration's uncertainty (CALIBRATION_UNCERTAINTY), contradict them: {names}. Check their temperatures and positions.</source>
      <translation>Ausgelassen, weil die anderen Messflächen oder die Unsicherheit der Kalibrierung (CALIBRATION_UNCERTAINTY) ihnen widersprechen: {names}. Prüfen Sie ihre Temperaturen und Lagen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>Give the flight altitude or a navigation table, and a DEM or the ground elevation.</source>
      <translation>Geben Sie die absolute Flughöhe oder eine Navigationstabelle an, dazu ein DHM oder die Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The raster is taken as a rectified map.</source>
      <translation>Das Raster wird als entzerrte Karte behandelt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The raster's rows are taken as scan lines.</source>
      <translation>Die Rasterzeilen werden als Scanzeilen behandelt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>Much of the raster is no-data. If it is rectified, give navigation with positions.</source>
      <translation>Ein großer Teil des Rasters besteht aus Leerwerten. Ist es entzerrt, geben Sie Navigationsdaten mit Positionen an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>One pixel has no geometry: it lies above the flight, or off the DEM or the swath. Check the DEM, and that altitudes are in m above sea level.</source>
      <translation>Ein Pixel hat keine Geometrie: Es liegt über dem Flug oder außerhalb des DEM oder des Streifens. Prüfen Sie das DEM und ob die Höhen in m über dem Meer angegeben sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>{count} pixels have no geometry: {underground} lie above the flight, and the rest off the DEM or the swath. Check the DEM, and that altitudes are in m above sea level.</source>
      <translation>{count} Pixel haben keine Geometrie: {underground} liegen über der Flughöhe, die übrigen außerhalb des DHM oder des Aufnahmestreifens. Prüfen Sie das DHM und ob die Höhen in m über dem Meeresspiegel angegeben sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>A rectified map needs georeferencing, and navigation with positions.</source>
      <translation>Eine entzerrte Karte braucht eine Georeferenzierung und Navigationsdaten mit Positionen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/air/view_geometry.py" />
      <source>The navigation cannot be laid over the raster or the DEM, since one of them has no CRS. Assign one, or give that of the eastings and northings (SOURCE_CRS).</source>
      <translation>Die Navigation lässt sich nicht über das Raster oder das DHM legen, da eines davon kein KBS hat. Weisen Sie eines zu oder geben Sie das der Rechts- und Hochwerte an (SOURCE_CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>A gain needs at least three readings, with some spread in temperature. Add readings of a colder and a hotter blackbody.</source>
      <translation>Für einen Gain sind mindestens drei Messwerte bei unterschiedlichen Temperaturen nötig. Ergänzen Sie Messungen eines kälteren und eines heißeren Schwarzkörpers.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Camera against blackbody</source>
      <translation>Kamera im Vergleich zum Schwarzkörper</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>No camera could read this. Check the emissivities and the reflected temperature.</source>
      <translation>Das könnte keine Kamera messen. Prüfen Sie die Emissionsgrade und die reflektierte Temperatur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>A blackbody emissivity of {value:g} moves its temperatures by {shift:+.2f} K.</source>
      <translation>Ein Emissionsgrad des Schwarzkörpers von {value:g} verschiebt dessen Temperaturen um {shift:+.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>What the blackbody reflects is left out, as in Torres-Rua (2017). In a room that shifts the bias by about {shift:+.1f} K: give the reflected temperature.</source>
      <translation>Was der Schwarzkörper reflektiert, bleibt wie bei Torres-Rua (2017) unberücksichtigt. In einem Raum verschiebt das den Offset um etwa {shift:+.1f} K: Geben Sie die reflektierte Temperatur an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Gain {gain:.4f}, bias {bias:.3f} °C, r² {r2:.4f}, RMSE {rmse:.3f} K.</source>
      <translation>Gain {gain:.4f}, Offset {bias:.3f} °C, r² {r2:.4f}, RMSE {rmse:.3f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>The readings span only {span:.1f} K. Do not trust the fit far outside that range.</source>
      <translation>Die Messwerte umfassen nur {span:.1f} K. Vertrauen Sie der Anpassung nicht weit außerhalb dieses Bereichs.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>The fit is weak, or the gain is far from 1. Check the readings and their unit, and that the camera had warmed up.</source>
      <translation>Die Anpassung ist schwach oder der Gain liegt weit von 1 entfernt. Prüfen Sie die Messwerte, ihre Einheit und ob die Kamera warmgelaufen war.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>True temperature = gain · camera reading + bias, in °C.</source>
      <translation>Wahre Temperatur = Gain · Kameramesswert + Offset, in °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Gain</source>
      <translation>Gain</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Bias (°C)</source>
      <translation>Offset (°C)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Fit</source>
      <translation>Anpassung</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Camera, °C</source>
      <translation>Kamera, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Blackbody after adjustment, °C</source>
      <translation>Schwarzkörper nach Korrektur, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/blackbody.py" />
      <source>Calibrated camera − blackbody, K</source>
      <translation>Kalibrierte Kamera − Schwarzkörper, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>Levelling needs ground readings (PLOTS) or even surfaces (EVEN). Give either.</source>
      <translation>Zum Nivellieren braucht es Bodenmessungen (PLOTS) oder gleich warme Flächen (EVEN). Geben Sie eines davon an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>Levelling</source>
      <translation>Nivellierung</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>No plot has both a temperature and pixels of the map. Check the field, and the CRS of both layers.</source>
      <translation>Keine Messfläche hat sowohl eine Temperatur als auch Kartenpixel. Prüfen Sie das Feld und das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>No even surface stretches far enough across the map to show its slope. Draw a long one, such as a river, and check the CRS of both layers.</source>
      <translation>Keine gleich warme Fläche reicht weit genug über die Karte, um ihr Gefälle zu zeigen. Zeichnen Sie eine lange, etwa einen Fluss, und prüfen Sie das KBS beider Layer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level.py" />
      <source>The layer of even surfaces is empty.</source>
      <translation>Der Layer der gleich warmen Flächen ist leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Mean error removed (K)</source>
      <translation>Mittlerer entfernter Fehler (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Range of the error removed (K)</source>
      <translation>Spannweite des entfernten Fehlers (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Misfit before levelling, RMS (K)</source>
      <translation>Abweichung vor dem Nivellieren, RMS (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Misfit after levelling, RMS (K)</source>
      <translation>Abweichung nach dem Nivellieren, RMS (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Leave-one-out error (K)</source>
      <translation>Kreuzvalidierungsfehler (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Shape removed: 0 offset, 1 plane, 2 smooth surface</source>
      <translation>Entfernte Form: 0 Offset, 1 Ebene, 2 glatte Fläche</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Offset</source>
      <translation>Offset</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Plane</source>
      <translation>Ebene</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Smooth surface</source>
      <translation>Glatte Fläche</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>An offset of {OFFSET:+.2f} K is removed, and no slope.</source>
      <translation>Ein Offset von {OFFSET:+.2f} K wird entfernt, aber kein Gefälle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>A plane is removed, with a mean of {OFFSET:+.2f} K and a range of {RANGE:.2f} K.</source>
      <translation>Eine Ebene mit dem Mittelwert {OFFSET:+.2f} K und der Spannweite {RANGE:.2f} K wird entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>A smooth surface is removed, with a mean of {OFFSET:+.2f} K and a range of {RANGE:.2f} K.</source>
      <translation>Eine glatte Fläche mit dem Mittelwert {OFFSET:+.2f} K und der Spannweite {RANGE:.2f} K wird entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The misfit goes from {RMSE_BEFORE:.2f} K to {RMSE:.2f} K (RMS). A sample that is left out of the fit misses it by {LOO_RMSE:.2f} K.</source>
      <translation>Die Abweichung geht von {RMSE_BEFORE:.2f} K auf {RMSE:.2f} K (RMS). Eine Stichprobe, die aus der Anpassung weggelassen wird, verfehlt sie um {LOO_RMSE:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>With one reading, nothing shows how good the result is.</source>
      <translation>Bei nur einem Messwert zeigt nichts, wie gut das Ergebnis ist.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Even surfaces do not show the map's mean error, so the map keeps its mean.</source>
      <translation>Gleich warme Flächen zeigen den mittleren Fehler der Karte nicht, daher behält sie ihren Mittelwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>There are too few samples to show a slope, so any slope stays in the map. Use four readings or more, spread to its corners, or a long even surface.</source>
      <translation>Es gibt zu wenige Stichproben, um ein Gefälle zu zeigen, daher bleibt ein etwaiges Gefälle in der Karte. Verwenden Sie vier oder mehr Messwerte, bis in die Ecken verteilt, oder eine lange gleich warme Fläche.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>{share:.0f} % of the map lies far outside the readings and even surfaces. The correction is held level there, so an error may stay. Add some nearer the map's edges.</source>
      <translation>{share:.0f} % der Karte liegen weit außerhalb der Messwerte und gleich warmen Flächen. Dort bleibt die Korrektur konstant, sodass ein Fehler bleiben kann. Ergänzen Sie welche näher am Kartenrand.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The fit is weak: a sample that is left out misses it by {error:.1f} K. Check that the plots lie on their targets, and that each even surface is even.</source>
      <translation>Die Anpassung ist schwach: Eine weggelassene Stichprobe verfehlt sie um {error:.1f} K. Prüfen Sie, ob die Messflächen auf ihren Zielen liegen und ob jede gleich warme Fläche wirklich gleich warm ist.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The correction has a range of {whole:.1f} K, of which the samples show only {shown:.1f} K. The rest is extrapolated. Add readings or longer even surfaces.</source>
      <translation>Die Korrektur hat eine Spannweite von {whole:.1f} K, von der die Stichproben nur {shown:.1f} K zeigen. Der Rest ist extrapoliert. Ergänzen Sie Messwerte oder längere gleich warme Flächen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The map's error also changes by {gain:+.2f} K for each kelvin of ground temperature, which levelling leaves. Remove that next, with "Calibrate with ground temperatures" (vicarious).</source>
      <translation>Der Fehler der Karte ändert sich außerdem um {gain:+.2f} K je Kelvin Bodentemperatur, was das Nivellieren nicht behebt. Entfernen Sie das anschließend mit „Mit Bodentemperaturen kalibrieren“ (vicarious).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>These readings lie far from what the others agree on, and are left out: {names}. Check their values and places.</source>
      <translation>Diese Messwerte liegen weit von dem entfernt, worin die übrigen übereinstimmen, und entfallen: {names}. Prüfen Sie ihre Werte und Orte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Parts of these even surfaces are far from even, and are left out: {names}. Keep the polygons clear of banks, bridges and trees.</source>
      <translation>Teile dieser gleich warmen Flächen weichen stark ab und entfallen: {names}. Halten Sie die Polygone von Ufern, Brücken und Bäumen fern.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The error that was removed; red is where the map was too warm:</source>
      <translation>Der entfernte Fehler; rot ist, wo die Karte zu warm war:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The levelled map:</source>
      <translation>Die nivellierte Karte:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Each sample is left out in turn, and predicted from the others. The shape that predicts them best is used.</source>
      <translation>Jede Stichprobe wird einmal weggelassen und aus den übrigen vorhergesagt. Verwendet wird die Form, die sie am besten vorhersagt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>used</source>
      <translation>verwendet</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Map minus ground at each reading:</source>
      <translation>Karte minus Boden an jedem Messwert:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Ground, °C</source>
      <translation>Boden, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Before (K)</source>
      <translation>Vorher (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>After (K)</source>
      <translation>Nachher (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>The range of temperature along each even surface:</source>
      <translation>Die Spannweite der Temperatur entlang jeder gleich warmen Fläche:</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Even surface</source>
      <translation>Gleich warme Fläche</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/level_report.py" />
      <source>Samples</source>
      <translation>Stichproben</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Rows with a temperature</source>
      <translation>Zeilen mit Temperatur</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Rows with a flag</source>
      <translation>Markierte Zeilen</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: the margin (MARGIN) leaves nothing of these zones: {names}.</source>
      <translation>{map}: Der Rand (MARGIN) lässt von diesen Zonen nichts übrig: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} has no temperature in these zones: {names}.</source>
      <translation>{map} hat in diesen Zonen keine Temperatur: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: no pixel of these zones reaches the NDVI (MIN_NDVI): {names}.</source>
      <translation>{map}: Kein Pixel dieser Zonen erreicht den NDVI (MIN_NDVI): {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} covers only part of these zones: {names}. The column "covered" gives the share.</source>
      <translation>{map} deckt diese Zonen nur teilweise ab: {names}. Die Spalte „covered“ nennt den Anteil.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: these zones are smaller than two pixels, so their temperatures include their surroundings: {names}.</source>
      <translation>{map}: Diese Zonen sind kleiner als zwei Pixel, daher enthalten ihre Temperaturen auch die Umgebung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The layer of zones is empty. Check its filter and its selection.</source>
      <translation>Der Layer der Zonen ist leer. Prüfen Sie seinen Filter und seine Auswahl.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>Features with the same name are one zone, which leaves {zones} of {count}.</source>
      <translation>Objekte mit demselben Namen sind eine Zone; es bleiben {zones} von {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{name} is not rectified, so zones cannot be placed on it. Geocode or warp it first.</source>
      <translation>{name} ist nicht entzerrt, daher lassen sich keine Zonen darauf legen. Geokodieren oder entzerren Sie es zuerst.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The crop water stress index needs both a wet and a dry reference. Give the other.</source>
      <translation>Der Wasserstressindex braucht eine nasse und eine trockene Referenz. Geben Sie auch die andere an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map}: the wet reference is {wet:.2f} °C, and the dry one {dry:.2f} °C.</source>
      <translation>{map}: Die nasse Referenz hat {wet:.2f} °C, die trockene {dry:.2f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>The dry one must be warmer. Check both.</source>
      <translation>Die trockene muss wärmer sein. Prüfen Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>So close together, they give an index that means little.</source>
      <translation>So nah beieinander ergeben sie einen Index, der wenig aussagt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/plot_statistics.py" />
      <source>{map} has no temperature on the reference ({parameter}). Check where it lies, and its coordinate system.</source>
      <translation>{map} hat auf der Referenz keine Temperatur ({parameter}). Prüfen Sie ihre Lage und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>All</source>
      <translation>Alle</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>{label}: n {n}, bias {bias:+.2f} K, RMSE {rmse:.2f} K.</source>
      <translation>{label}: n {n}, Bias {bias:+.2f} K, RMSE {rmse:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map against ground</source>
      <translation>Karte im Vergleich zum Boden</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Differences are map minus ground: a positive bias is a map too warm.</source>
      <translation>Differenzen sind Karte minus Boden: Ein positiver Bias bedeutet eine zu warme Karte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>These readings lie far from what the others agree on: {names}. Without them, the bias is {bias:+.2f} K and the RMSE {rmse:.2f} K. Check their values and places, and leave the field empty, not 0, where nothing was measured.</source>
      <translation>Diese Messwerte liegen weit von dem entfernt, worin die anderen übereinstimmen: {names}. Ohne sie beträgt der Bias {bias:+.2f} K und der RMSE {rmse:.2f} K. Prüfen Sie ihre Werte und Orte, und lassen Sie das Feld leer statt 0, wo nichts gemessen wurde.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map, °C</source>
      <translation>Karte, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/validate.py" />
      <source>Map − ground, K</source>
      <translation>Karte − Boden, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>{name} is already corrected, so the fit removes only what is left. Its transmittance and path radiance are not the air's.</source>
      <translation>{name} ist bereits korrigiert, daher beseitigt die Anpassung nur den Restfehler. Ihr Transmissionsgrad und ihre Pfadstrahlung sind nicht die der Luft.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Vicarious calibration</source>
      <translation>Vikarische Kalibrierung</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>There is no ground truth. Give plots (PLOTS) or ground images (GROUND_IMAGES).</source>
      <translation>Es gibt keine Referenzdaten vom Boden. Geben Sie Messflächen (PLOTS) oder Bodenbilder (GROUND_IMAGES) an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The readings are of fewer than three spots, so each counts as a plot after all. Nothing then checks the fit: its bounds and its leave-one-plot-out error are far too small. Add a plot elsewhere.</source>
      <translation>Die Messwerte stammen von weniger als drei Stellen, daher zählt doch jeder als Messfläche. Nichts prüft dann die Anpassung: Ihre Grenzen und ihr Kreuzvalidierungsfehler sind viel zu klein. Fügen Sie anderswo eine Messfläche hinzu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>With fewer than three plots and images, each quarter of an image counts as a plot. The quarters share their errors, so the bounds are too narrow.</source>
      <translation>Bei weniger als drei Messflächen und Bildern zählt jedes Viertel eines Bilds als Messfläche. Die Viertel haben gemeinsame Fehler, daher sind die Vertrauensgrenzen zu eng.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Transmittance {tau:.4f} ({low:.4f} to {high:.4f}), path radiance {path:.4f}, r² {r2:.3f}, {count} plots. Leave-one-plot-out error: {error:.2f} K.</source>
      <translation>Transmissionsgrad {tau:.4f} ({low:.4f} bis {high:.4f}), Pfadstrahlung {path:.4f}, r² {r2:.3f}, {count} Messflächen. Kreuzvalidierungsfehler: {error:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The fit is unphysical: transmittance {tau:.3f}, path radiance {path:.3f}. Air gives a transmittance from 0 to 1 and a positive path radiance. Check the cameras' gain and bias, and the plots.</source>
      <translation>Die Anpassung ist unphysikalisch: Transmissionsgrad {tau:.3f}, Pfadstrahlung {path:.3f}. Luft ergibt einen Transmissionsgrad von 0 bis 1 und eine positive Pfadstrahlung. Prüfen Sie Gain und Offset der Kameras sowie die Messflächen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>The fit is weak: r² {r2:.2f}, transmittance {low:.2f} to {high:.2f}, leave-one-plot-out error {error:.1f} K. The corrected map may be worse than the input. Use more plots, large and uniform, measured during the flight.</source>
      <translation>Die Anpassung ist schwach: r² {r2:.2f}, Transmissionsgrad {low:.2f} bis {high:.2f}, Kreuzvalidierungsfehler {error:.1f} K. Die korrigierte Karte kann schlechter sein als die Eingabe. Verwenden Sie mehr Messflächen, groß, homogen und während des Flugs gemessen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Far from the line: {names}. Check them, or choose the robust fit (ROBUST).</source>
      <translation>Weit von der Geraden entfernt: {names}. Prüfen Sie diese oder wählen Sie die robuste Anpassung (ROBUST).</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Left out by the robust fit: {names}.</source>
      <translation>Von der robusten Anpassung ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Sensor radiance = transmittance · ground radiance + path radiance, at {wavelength:g} µm. The bounds count plots, not pixels, as the independent samples.</source>
      <translation>Strahldichte am Sensor = Transmissionsgrad · Strahldichte am Boden + Pfadstrahlung, bei {wavelength:g} µm. Für die Vertrauensgrenzen zählen Messflächen, nicht Pixel, als unabhängige Beobachtungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/calibrate/vicarious.py" />
      <source>Input, °C</source>
      <translation>Eingabe, °C</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>A relative humidity of {humidity:g} % is drier than any desert. If it is a fraction, give it in per cent (HUMIDITY).</source>
      <translation>Eine relative Feuchte von {humidity:g} % ist trockener als jede Wüste. Wenn es ein Anteil ist, geben Sie ihn in Prozent an (HUMIDITY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>This much water vapour is more than the air can hold. It is in cm, so 10 mm is 1 (WATER_VAPOUR). Or choose a warmer climate, or give the air temperature.</source>
      <translation>So viel Wasserdampf kann die Luft nicht halten. Er wird in cm angegeben, 10 mm sind also 1 (WATER_VAPOUR). Oder wählen Sie ein wärmeres Klima oder geben Sie die Lufttemperatur an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>An emissivity of {value:g} fits only bare metal, and makes any other surface far too warm. Plants, water, soil and roads lie between 0.9 and 0.99 ({parameter}).</source>
      <translation>Ein Emissionsgrad von {value:g} passt nur zu blankem Metall und macht jede andere Oberfläche viel zu warm. Pflanzen, Wasser, Boden und Straßen liegen zwischen 0,9 und 0,99 ({parameter}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Distance from the ground</source>
      <translation>Abstand vom Boden</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>the orbit of {sensor}</source>
      <translation>der Orbit von {sensor}</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Most of the air is then not corrected. For a satellite, leave it empty.</source>
      <translation>Der größte Teil der Luft wird dann nicht korrigiert. Lassen Sie das Feld bei einem Satelliten leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Seen from orbit, the temperature depends on the water vapour, and the climate's typical value can put it several kelvin off. Give that of the day (WATER_VAPOUR) or a profile (PROFILE).</source>
      <translation>Aus dem Orbit gesehen hängt die Temperatur vom Wasserdampf ab, und mit dem typischen Wert des Klimas kann sie um mehrere Kelvin falsch sein. Geben Sie den des Tages (WATER_VAPOUR) oder ein Profil an (PROFILE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>Or run “Surface temperature from two bands” (splitwindow), which needs no weather.</source>
      <translation>Oder führen Sie „Oberflächentemperatur aus zwei Kanälen“ (splitwindow) aus, das keine Wetterdaten braucht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{sensor} looks up to {angle:.0f}° aside, but every pixel is corrected as if seen from straight above, so the sides of the swath come out too cold. For a small area, give its view angle (VIEW_ANGLE).</source>
      <translation>{sensor} blickt bis zu {angle:.0f}° zur Seite, aber jedes Pixel wird wie senkrecht von oben gesehen korrigiert, daher geraten die Ränder des Streifens zu kalt. Geben Sie für ein kleines Gebiet dessen Blickwinkel an (VIEW_ANGLE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{name} reads about {scene:.0f} °C, but the air is assumed to be at {air:.0f} °C. Give the air temperature (AIR_TEMPERATURE), or choose another CLIMATE.</source>
      <translation>{name} zeigt etwa {scene:.0f} °C, aber für die Luft werden {air:.0f} °C angenommen. Geben Sie die Lufttemperatur an (AIR_TEMPERATURE) oder wählen Sie ein anderes CLIMATE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>{name} reads about {scene:.0f} °C, but the air is at {air:.0f} °C. Check the air temperature (AIR_TEMPERATURE).</source>
      <translation>{name} zeigt etwa {scene:.0f} °C, aber die Luft hat {air:.0f} °C. Prüfen Sie die Lufttemperatur (AIR_TEMPERATURE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>If the air is right, check the raster's unit and scale factor ({parameters}).</source>
      <translation>Wenn die Luft stimmt, prüfen Sie Einheit und Skalierungsfaktor des Rasters ({parameters}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The values would fit as {unit}.</source>
      <translation>Die Werte würden als {unit} passen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The ground readings are about {ground:.0f} °C where the map has {map:.0f} °C. The bias is very large. Check the units of the readings (READING_UNIT) and of the map (INPUT_UNIT).</source>
      <translation>Die Bodenmesswerte liegen bei etwa {ground:.0f} °C, wo die Karte {map:.0f} °C zeigt. Die Abweichung ist sehr groß. Prüfen Sie die Einheiten der Messwerte (READING_UNIT) und der Karte (INPUT_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The readings would fit as °F.</source>
      <translation>Die Messwerte würden als °F passen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/checks.py" />
      <source>The map's values would fit as {unit}.</source>
      <translation>Die Werte der Karte würden als {unit} passen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no data</source>
      <translation>keine Daten</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no temperature fits</source>
      <translation>keine passende Temperatur</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no convergence</source>
      <translation>keine Konvergenz</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>emissivity out of range</source>
      <translation>Emissionsgrad außerhalb des Bereichs</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>little contrast with the sky</source>
      <translation>wenig Kontrast zum Himmel</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>cold pixel</source>
      <translation>kaltes Pixel</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>sky</source>
      <translation>Himmel</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>mended</source>
      <translation>repariert</translation>
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Sigma</source>
      <translation>Sigma</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The pitch and the time offset move the ground alike, so each is less certain than the map. If the navigation has no times, the offset is in lines.</source>
      <translation>Nickwinkel und Zeitversatz verschieben das Gelände gleichartig; jeder für sich ist daher unsicherer als die Karte. Hat die Navigation keine Zeiten, gilt der Versatz in Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Point</source>
      <translation>Punkt</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Before (m)</source>
      <translation>Vorher (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>East (m)</source>
      <translation>Ost (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>North (m)</source>
      <translation>Nord (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>After (pixels)</source>
      <translation>Nachher (Pixel)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>before</source>
      <translation>vorher</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>after</source>
      <translation>nachher</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>These control points lie off the DEM or the navigation, or above the flight: {names}.</source>
      <translation>Diese Passpunkte liegen außerhalb des DHM oder der Navigation oder über dem Flug: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>{count} control points can be used. Give at least three, and better six: on both sides of the line, at its ends and in its middle.</source>
      <translation>Verwendbare Passpunkte: {count}. Geben Sie mindestens drei an, besser sechs: auf beiden Seiten des Streifens, an seinen Enden und in seiner Mitte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The line is mirrored: the control points fit within {other:.1f} m that way, and {rmse:.1f} m as it is. Change MIRRORED.</source>
      <translation>Der Streifen ist gespiegelt: Die Passpunkte passen so auf {other:.1f} m, unverändert auf {rmse:.1f} m. Ändern Sie MIRRORED.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>{count} control points give a boresight of {roll:.3f}° in roll, {pitch:.3f}° in pitch and {heading:.3f}° in heading, and a time offset of {delay:.3f}. They are then missed by {rmse:.2f} m RMS, or {pixels:.2f} pixels.</source>
      <translation>{count} Passpunkte ergeben Einbauwinkel von {roll:.3f}° im Rollen, {pitch:.3f}° im Nicken und {heading:.3f}° im Kurs sowie einen Zeitversatz von {delay:.3f}. Sie werden dann um {rmse:.2f} m RMS oder {pixels:.2f} Pixel verfehlt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The swath is {share:+.1f} % off in width, as from an error of {height:+.0f} m in the height. Check the field of view, and that the altitudes and the DEM are both above sea level (GEOID_HEIGHT).</source>
      <translation>Die Breite des Streifens weicht um {share:+.1f} % ab, wie bei einem Höhenfehler von {height:+.0f} m. Prüfen Sie das Sichtfeld und ob sich Flughöhen und DHM beide auf den Meeresspiegel beziehen (GEOID_HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>Check the point {name} first, which is missed by {distance:.1f} m.</source>
      <translation>Prüfen Sie zuerst den Punkt {name}, der um {distance:.1f} m verfehlt wird.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The control points are missed by {pixels:.1f} pixels RMS.</source>
      <translation>Die Passpunkte werden um {pixels:.1f} Pixel RMS verfehlt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>A boresight of {angle:.0f}° is unlikely. Check the points' CRS, and that they and the navigation belong to this line.</source>
      <translation>Ein Einbauwinkel von {angle:.0f}° ist unwahrscheinlich. Prüfen Sie das KBS der Punkte und ob sie und die Navigation zu diesem Streifen gehören.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/control_fit.py" />
      <source>The control points cannot fix the heading. Add some near both edges of the line.</source>
      <translation>Die Passpunkte können den Kurswinkel nicht festlegen. Ergänzen Sie welche nahe beiden Rändern des Streifens.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The heights in {name} are above the ellipsoid, but most DEMs are above sea level, which lies up to 100 m off. Give the geoid's height (GEOID_HEIGHT), or 0 if the ground's heights are above the ellipsoid too.</source>
      <translation>Die Höhen in {name} beziehen sich auf das Ellipsoid, die meisten DHM aber auf den Meeresspiegel, der bis zu 100 m davon abweicht. Geben Sie die Geoidhöhe an (GEOID_HEIGHT), oder 0, wenn auch die Geländehöhen ellipsoidisch sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The navigation has {found} rows for {expected} scan lines. Add a line column.</source>
      <translation>Die Navigationstabelle hat {found} Zeilen für {expected} Scanzeilen. Ergänzen Sie eine Spalte line.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>{name} misses {count} of the {lines} scan lines, which are left out. Check that it belongs to this line, and the lines' times.</source>
      <translation>{name} verfehlt {count} der {lines} Scanzeilen; diese werden weggelassen. Prüfen Sie, ob die Datei zu diesem Streifen gehört, und die Zeiten der Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>A roll or pitch that the navigation lacks is taken as 0.</source>
      <translation>Ein Roll- oder Nickwinkel, der in der Navigation fehlt, gilt als 0.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>{name} seems to be mirrored: when the aircraft rolls, the ground slides the wrong way. Change MIRRORED, or else the sign of the roll, which must be positive with the right wing down.</source>
      <translation>{name} scheint gespiegelt zu sein: Wenn das Flugzeug rollt, gleitet das Gelände in die falsche Richtung. Ändern Sie MIRRORED oder das Vorzeichen des Rollwinkels, der bei gesenktem rechtem Flügel positiv sein muss.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/flight_line.py" />
      <source>The headings in {name} lie {angle:.0f}° off the course that was flown. They must be degrees clockwise from true north. Check them, and which coordinate is which.</source>
      <translation>Die Kurswinkel in {name} weichen um {angle:.0f}° vom Flugweg ab. Sie müssen in Grad im Uhrzeigersinn ab geografisch Nord zählen. Prüfen Sie sie und die Zuordnung der Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} is geocoded already. Give the raster in scan lines.</source>
      <translation>{name} ist bereits geokodiert. Geben Sie das Raster in Scanzeilen an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Classes and flags cannot be interpolated, so the nearest pixel is used.</source>
      <translation>Klassen und Kennungen lassen sich nicht interpolieren; daher wird das nächste Pixel verwendet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Geocoding of {name}</source>
      <translation>Geokodierung von {name}</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} has no positions. Add longitude and latitude, or easting and northing.</source>
      <translation>{name} hat keine Positionen. Ergänzen Sie longitude und latitude oder easting und northing.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The DEM is used, and not the ground elevation.</source>
      <translation>Das DHM wird verwendet, nicht die Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} does not say where its pixels lie. Give its navigation (NAVIGATION), or an IGM or GLT file (GEOLOCATION).</source>
      <translation>{name} gibt nicht an, wo seine Pixel liegen. Geben Sie seine Navigation (NAVIGATION) oder eine IGM- oder GLT-Datei (GEOLOCATION) an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The CRS of the eastings and northings in {name} is unknown. Give it (SOURCE_CRS).</source>
      <translation>Das KBS der Rechts- und Hochwerte in {name} ist unbekannt. Geben Sie es an (SOURCE_CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The map has no CRS, since the positions name none. Give it (CRS).</source>
      <translation>Die Karte hat kein KBS, da die Positionen keines nennen. Geben Sie es an (CRS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>A GLT fixes the map's grid and its pixels, so CRS, RESOLUTION and RESAMPLING have no effect. Give the IGM to choose them.</source>
      <translation>Eine GLT legt das Gitter der Karte und ihre Pixel fest; CRS, RESOLUTION und RESAMPLING wirken daher nicht. Geben Sie die IGM an, um sie zu wählen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>{name} points to pixels that {line} lacks. Give the GLT of this very line.</source>
      <translation>{name} verweist auf Pixel, die {line} fehlen. Geben Sie die GLT genau dieses Streifens an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The map is empty. Check that {name} holds data, and the resolution.</source>
      <translation>Die Karte ist leer. Prüfen Sie, ob {name} Daten enthält, und die Auflösung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>The terrain hides {count} pixels of the map from the sensor. They stay empty.</source>
      <translation>Das Gelände verdeckt dem Sensor {count} Pixel der Karte. Sie bleiben leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/geocode.py" />
      <source>Whole numbers above 16 777 216 are rounded. If they are flags, put their upper bits in a raster of their own.</source>
      <translation>Ganze Zahlen über 16 777 216 werden gerundet. Sind es Kennungen, legen Sie ihre oberen Bits in ein eigenes Raster.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Only temperature maps can be levelled. Switch off LEVEL.</source>
      <translation>Nur Temperaturkarten lassen sich nivellieren. Schalten Sie LEVEL aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Classes and flags cannot be blended. Switch off BLEND.</source>
      <translation>Klassen und Kennungen lassen sich nicht mischen. Schalten Sie BLEND aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>None of the lines holds data. Check that they are the right ones.</source>
      <translation>Keiner der Streifen enthält Daten. Prüfen Sie, ob es die richtigen sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Joined lines</source>
      <translation>Zusammengefügte Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>These lines do not state their track, so it is taken to run straight along their middle: {names}.</source>
      <translation>Diese Streifen nennen ihre Flugbahn nicht; sie wird daher gerade entlang ihrer Mitte angenommen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>These lines overlap no other, so they are not levelled: {names}.</source>
      <translation>Diese Streifen überlappen keinen anderen und werden daher nicht nivelliert: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>{first} less {second} is {difference:+.2f} K, over {count} pixels.</source>
      <translation>{first} minus {second} ergibt {difference:+.2f} K, über {count} Pixel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The map has a step of {difference:.1f} K between {first} and {second}.</source>
      <translation>Die Karte hat eine Stufe von {difference:.1f} K zwischen {first} und {second}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>No one shift for each line removes it. Check each line's atmosphere.</source>
      <translation>Eine einzige Verschiebung je Streifen beseitigt sie nicht. Prüfen Sie die Atmosphäre jedes Streifens.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The ground may have warmed or cooled between them. Check each line's atmosphere, or switch on LEVEL.</source>
      <translation>Der Boden kann sich dazwischen erwärmt oder abgekühlt haben. Prüfen Sie die Atmosphäre jedes Streifens oder schalten Sie LEVEL ein.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Lines</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Line</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Added (K)</source>
      <translation>Addiert (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>The difference is the median of the first line less the second. The spread around it comes from noise, from the two view angles and from pixels that are out of place.</source>
      <translation>Die Differenz ist der Median des ersten Streifens minus des zweiten. Die Streuung darum stammt vom Rauschen, von den beiden Blickwinkeln und von verschobenen Pixeln.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>First line</source>
      <translation>Erster Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Second line</source>
      <translation>Zweiter Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Difference (K)</source>
      <translation>Differenz (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Spread (K)</source>
      <translation>Streuung (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>In the map (K)</source>
      <translation>In der Karte (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/join_lines.py" />
      <source>Overlap</source>
      <translation>Überlappung</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>With a field of view of {angle:g}°, about {height:.0f} m above the ground, the pixels lie {across:.3g} m apart across the track and {along:.3g} m along it.</source>
      <translation>Bei einem Sichtfeld von {angle:g}° und etwa {height:.0f} m über Grund liegen die Pixel quer zur Flugbahn {across:.3g} m und längs {along:.3g} m auseinander.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>No two pixels of {name} have a place on the ground. Check its navigation or its geolocation.</source>
      <translation>Keine zwei Pixel von {name} haben einen Ort am Boden. Prüfen Sie seine Navigation oder Geolokalisierung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>In {count} of the {lines} scan lines the altitude is under the ground. Give it in m above sea level, not above the ground, and check the DEM's unit.</source>
      <translation>In {count} der {lines} Scanzeilen liegt die Flughöhe unter dem Gelände. Geben Sie sie in m über dem Meer an, nicht über Grund, und prüfen Sie die Einheit des DHM.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/locating.py" />
      <source>The DEM misses {share:.3g} % of the line, which is left out. Use a larger DEM, or fill its holes.</source>
      <translation>Dem DHM fehlen {share:.3g} % des Streifens; dieser Teil wird weggelassen. Verwenden Sie ein größeres DHM oder füllen Sie seine Lücken.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>At {size:g} m the map would have {columns} × {rows} pixels. Check the positions, or choose a coarser resolution: the line's own is {pixel:.3g} m.</source>
      <translation>Bei {size:g} m hätte die Karte {columns} × {rows} Pixel. Prüfen Sie die Positionen oder wählen Sie eine gröbere Auflösung: Die des Streifens ist {pixel:.3g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>The map has {columns} × {rows} pixels of {size:g} {unit}, in {crs}.</source>
      <translation>Die Karte hat {columns} × {rows} Pixel von {size:g} {unit}, in {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/map_grid.py" />
      <source>an unknown CRS</source>
      <translation>einem unbekannten KBS</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/sample_flight.py" />
      <source>A flight line needs a height of at least 10 m, and no distance or view angle.</source>
      <translation>Ein Flugstreifen braucht eine Höhe von mindestens 10 m und weder Entfernung noch Blickwinkel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>{name} is not on a map. Geocode it first.</source>
      <translation>{name} liegt auf keiner Karte. Geokodieren Sie es zuerst.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the number of bands</source>
      <translation>der Zahl der Kanäle</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>what it holds</source>
      <translation>seinem Inhalt</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the unit</source>
      <translation>der Einheit</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>the wavelengths</source>
      <translation>den Wellenlängen</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>{name} differs from {first} in {what}. Join only results of one kind, made with the same settings.</source>
      <translation>{name} unterscheidet sich von {first} in {what}. Fügen Sie nur Ergebnisse einer Art mit denselben Einstellungen zusammen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>These lines lie on other grids, and are resampled to the nearest pixel once more: {names}. One CRS and resolution for all lines avoids that.</source>
      <translation>Diese Streifen liegen auf anderen Gittern und werden noch einmal auf das nächste Pixel abgetastet: {names}. Ein KBS und eine Auflösung für alle Streifen vermeiden das.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/survey.py" />
      <source>The lines lie too far apart for one map. Check their CRS.</source>
      <translation>Die Streifen liegen für eine Karte zu weit auseinander. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/tracing.py" />
      <source>Give a DEM, or the ground elevation if the ground is flat.</source>
      <translation>Geben Sie ein DHM an oder, bei ebenem Gelände, die Geländehöhe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/lines/tracing.py" />
      <source>The navigation misses {name}: it runs near x = {x:.0f}, y = {y:.0f}, in {crs}. Check the CRS of both, and which coordinate is which.</source>
      <translation>Die Navigation verfehlt {name}: Sie verläuft nahe x = {x:.0f}, y = {y:.0f}, in {crs}. Prüfen Sie das KBS beider und die Zuordnung der Koordinaten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name} covers no pixel with data, and is skipped.</source>
      <translation>{name} deckt kein Pixel mit Daten ab und wird übersprungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name}: {count} pixel.</source>
      <translation>{name}: {count} Pixel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{name}: {count} pixels, whose emissivity scatters by {scatter:.3f}.</source>
      <translation>{name}: {count} Pixel, deren Emissionsgrad um {scatter:.3f} streut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>No named polygon covers a pixel with data. Check the names, where the polygons lie, and their coordinate system.</source>
      <translation>Kein benanntes Polygon deckt ein Pixel mit Daten ab. Prüfen Sie Namen, Lage und Koordinatensystem der Polygone.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{count} polygon has no name, and is skipped.</source>
      <translation>{count} Polygon hat keinen Namen und wird übersprungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>{count} polygons have no name, and are skipped.</source>
      <translation>{count} Polygone haben keinen Namen und werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/collect_spectra.py" />
      <source>There are over {limit} names. Choose the field that names the material.</source>
      <translation>Es gibt mehr als {limit} Namen. Wählen Sie das Feld, das das Material benennt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>The library has {count} spectra, and at most {limit} can be compared. Name the materials that can occur (MATERIALS).</source>
      <translation>Die Bibliothek hat {count} Spektren, und höchstens {limit} lassen sich vergleichen. Nennen Sie die Materialien, die vorkommen können (MATERIALS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>Materials: {count}, with {spectra} spectrum.</source>
      <translation>Materialien: {count}, mit {spectra} Spektrum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify.py" />
      <source>Materials: {count}, with {spectra} spectra.</source>
      <translation>Materialien: {count}, mit {spectra} Spektren.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Class of the one pixel with data:</source>
      <translation>Klasse des einzigen Pixels mit Daten:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Share of the {count} pixels with data:</source>
      <translation>Anteil an den {count} Pixeln mit Daten:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>So few bands cannot tell most materials apart.</source>
      <translation>So wenige Kanäle können die meisten Materialien nicht unterscheiden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Check the atmosphere of the retrieval and the cube's wavelengths, or look for other materials (MATERIALS, LIBRARY).</source>
      <translation>Prüfen Sie die Atmosphäre der Ableitung und die Wellenlängen des Würfels, oder suchen Sie nach anderen Materialien (MATERIALS, LIBRARY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>{share:.0%} of the pixels are unknown.</source>
      <translation>{share:.0%} der Pixel sind unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Identified materials</source>
      <translation>Bestimmte Materialien</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Spectra</source>
      <translation>Spektren</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Each plot shows the mean spectrum of a class. Where a material is named, its closest reference is scaled to that spectrum's level and contrast. Trust a name only if the dips of the two lie at the same wavelengths.</source>
      <translation>Jedes Diagramm zeigt das mittlere Spektrum einer Klasse. Wo ein Material benannt ist, wird seine nächste Referenz auf Niveau und Kontrast dieses Spektrums skaliert. Trauen Sie einem Namen nur, wenn die Senken beider bei denselben Wellenlängen liegen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Reference</source>
      <translation>Referenz</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>The smaller classes are not plotted.</source>
      <translation>Die kleineren Klassen werden nicht gezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Area (m²)</source>
      <translation>Fläche (m²)</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Share (%)</source>
      <translation>Anteil (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Group</source>
      <translation>Gruppe</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>The confidence is the probability that a pixel's name is right, from 0.5 to 1.</source>
      <translation>Die Konfidenz ist die Wahrscheinlichkeit, dass der Name eines Pixels stimmt, von 0,5 bis 1.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/identify_report.py" />
      <source>Mean confidence</source>
      <translation>Mittlere Konfidenz</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/legend.py" />
      <source>unknown</source>
      <translation>unbekannt</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/legend.py" />
      <source>{group}, material unclear</source>
      <translation>{group}, Material unklar</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Comparing spectra needs at least {needed} good bands, and {name} has {count} in the wavelength range. Widen the range, or pick a cube with more bands.</source>
      <translation>Der Vergleich von Spektren braucht mindestens {needed} gute Kanäle, und {name} hat {count} im Wellenlängenbereich. Erweitern Sie den Bereich, oder wählen Sie einen Würfel mit mehr Kanälen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, are compared.</source>
      <translation>{count} Kanäle von {first:.2f} bis {last:.2f} µm werden verglichen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Outside 8-13 µm the atmosphere spoils retrieved emissivity. If the map is noisy, narrow the range (MIN_WAVELENGTH, MAX_WAVELENGTH).</source>
      <translation>Außerhalb von 8-13 µm verfälscht die Atmosphäre den abgeleiteten Emissionsgrad. Ist die Karte verrauscht, grenzen Sie den Bereich ein (MIN_WAVELENGTH, MAX_WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Reference: {source}.</source>
      <translation>Referenz: {source}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Only its shape is reliable.</source>
      <translation>Nur ihre Form ist verlässlich.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Its level is taken as true.</source>
      <translation>Ihr Niveau gilt als richtig.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>The library has spectra whose shape alone is reliable, and the plain spectral angle often misnames those. Choose the mean-removed angle (MEASURE), or use Identify materials (tirkit:identify).</source>
      <translation>Die Bibliothek hat Spektren, von denen nur die Form verlässlich ist, und der einfache Spektralwinkel benennt diese oft falsch. Wählen Sie den mittelwertbereinigten Winkel (MEASURE), oder verwenden Sie „Materialien bestimmen“ (tirkit:identify).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>Skipped {reason}</source>
      <translation>Übersprungen: {reason}</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>It does not cover the band at {first:.2f} µm.</source>
      <translation>Es deckt den Kanal bei {first:.2f} µm nicht ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>It does not cover {count} bands, from {first:.2f} to {last:.2f} µm.</source>
      <translation>Das Spektrum deckt {count} Kanäle von {first:.2f} bis {last:.2f} µm nicht ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/references.py" />
      <source>The library cannot be used in the cube's wavelength range, {first:.2f}-{last:.2f} µm. Choose other spectra, or narrow the range (MIN_WAVELENGTH, MAX_WAVELENGTH).</source>
      <translation>Die Bibliothek ist im Wellenlängenbereich des Würfels, {first:.2f}-{last:.2f} µm, nicht verwendbar. Wählen Sie andere Spektren oder grenzen Sie den Bereich ein (MIN_WAVELENGTH, MAX_WAVELENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>Featureless pixels take the nearest featureless spectrum: {names}.</source>
      <translation>Merkmalslose Pixel erhalten das nächstliegende merkmalslose Spektrum: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>unclassified</source>
      <translation>unklassifiziert</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>{count} pixel is unclassified because it is featureless.</source>
      <translation>{count} Pixel ist unklassifiziert, weil es keine Merkmale zeigt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>{count} pixels are unclassified because they are featureless.</source>
      <translation>{count} Pixel sind unklassifiziert, weil sie merkmalslos sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>With no largest angle (MAX_ANGLE), a pixel takes the nearest material however poor the match.</source>
      <translation>Ohne größten Winkel (MAX_ANGLE) erhält ein Pixel das nächstliegende Material, wie schlecht es auch passt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/sam.py" />
      <source>No pixel was classified. Check the materials and the largest angle.</source>
      <translation>Kein Pixel wurde klassifiziert. Prüfen Sie die Materialien und den größten Winkel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>{count} materials are too many: {bands} bands allow at most {limit}. Name those that occur at your site (MATERIALS).</source>
      <translation>{count} Materialien sind zu viele: {bands} Kanäle erlauben höchstens {limit}. Nennen Sie die, die in Ihrem Gebiet vorkommen (MATERIALS).</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>End members, in the order of the bands:</source>
      <translation>Endglieder, in der Reihenfolge der Kanäle:</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Where only an end member's shape is reliable, its fraction shows where there is more or less of it, but is not a true share of the area.</source>
      <translation>Wo nur die Form eines Endglieds verlässlich ist, zeigt sein Anteil, wo es mehr oder weniger davon gibt, ist aber kein echter Flächenanteil.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>These bands cannot tell {name} from the blackbody, so its fraction is unreliable. Leave it out: the blackbody stands for featureless surfaces.</source>
      <translation>Diese Kanäle können {name} nicht vom Schwarzkörper unterscheiden, daher ist sein Anteil unzuverlässig. Lassen Sie es weg: Der Schwarzkörper steht für Oberflächen ohne Merkmale.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>These bands cannot tell {name} from {other}, alone or mixed with the rest, so their fractions are unreliable. Leave one of them out.</source>
      <translation>Diese Kanäle können {name} nicht von {other} unterscheiden, allein oder mit den übrigen gemischt, daher sind ihre Anteile unzuverlässig. Lassen Sie eines von beiden weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Pixels with fractions: {count} of {total}. Any others are bare metal, or show no feature of the end members.</source>
      <translation>Pixel mit Anteilen: {count} von {total}. Alle anderen sind blankes Metall oder zeigen kein Merkmal der Endglieder.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>Pixels with more contrast than the end members, whose blackbody share is written as 0: {count}.</source>
      <translation>Pixel mit mehr Kontrast als die Endglieder, deren Schwarzkörperanteil als 0 geschrieben wird: {count}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/materials/unmix.py" />
      <source>The end members fit {share:.0%} of the unmixed pixels poorly. A material is probably missing: see where the residual (RESIDUAL) is high.</source>
      <translation>Die Endglieder passen schlecht zu {share:.0%} der entmischten Pixel. Wahrscheinlich fehlt ein Material: Sehen Sie nach, wo das Residuum (RESIDUAL) hoch ist.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>One zone covers no pixel with a temperature: {name}.</source>
      <translation>Eine Zone enthält kein Pixel mit Temperatur: {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{count} zones cover no pixel with a temperature, such as {name}.</source>
      <translation>{count} Zonen decken kein Pixel mit einer Temperatur ab, etwa {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>Comparison of times</source>
      <translation>Vergleich der Zeitpunkte</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} cannot be matched to the first raster, and is not moved. Check that they line up, or allow a larger shift.</source>
      <translation>{time} lässt sich dem ersten Raster nicht zuordnen und wird nicht verschoben. Prüfen Sie, ob beide übereinanderliegen, oder erlauben Sie eine größere Verschiebung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} is moved {east:.2f} m east and {north:.2f} m north.</source>
      <translation>{time} wird um {east:.2f} m nach Osten und {north:.2f} m nach Norden verschoben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>Parts of {time} may still be {distance:.2f} m off or more: a shift cannot remove rotation or distortion. Take care with differences at edges.</source>
      <translation>Teile von {time} können noch um {distance:.2f} m oder mehr versetzt sein: Eine Verschiebung beseitigt weder Drehung noch Verzerrung. Vorsicht bei Differenzen an Kanten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>The rasters have not had the same corrections, which shows in their differences. Correct them all in the same way.</source>
      <translation>Die Raster wurden unterschiedlich korrigiert, was sich in ihren Differenzen zeigt. Korrigieren Sie alle auf dieselbe Weise.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare.py" />
      <source>{time} has no ground in common with {first}. Check their coordinate systems, and that they show the same site.</source>
      <translation>{time} hat keine gemeinsame Fläche mit {first}. Prüfen Sie die Koordinatensysteme und ob beide dasselbe Gebiet zeigen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Mean ({unit})</source>
      <translation>Mittel ({unit})</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Time</source>
      <translation>Zeitpunkt</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>SD (K)</source>
      <translation>Std.-Abw. (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Lowest</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Highest</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Change (K)</source>
      <translation>Änderung (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>The change is from the first time, where both have a temperature.</source>
      <translation>Die Änderung bezieht sich auf den ersten Zeitpunkt, dort, wo beide eine Temperatur haben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Alignment</source>
      <translation>Ausrichtung</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Moved east (m)</source>
      <translation>Versatz nach Osten (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Moved north (m)</source>
      <translation>Versatz nach Norden (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Match</source>
      <translation>Übereinstimmung</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Scatter (m)</source>
      <translation>Streuung (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>A match of 1 means identical edges. The scatter is how far local shifts differ.</source>
      <translation>Eine Übereinstimmung von 1 bedeutet identische Kanten. Die Streuung gibt an, um wie viel Teile der Karte noch abweichen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Slope of the difference</source>
      <translation>Gefälle der Differenz</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>From one side to the other (K)</source>
      <translation>Von einer Seite zur anderen (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope is still in the maps and in all figures.</source>
      <translation>Dieses Gefälle steckt noch in den Karten und in allen Zahlen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope is removed from each later map.</source>
      <translation>Dieses Gefälle ist aus jeder späteren Karte entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>This slope and the mean change are removed from each later map.</source>
      <translation>Dieses Gefälle und die mittlere Änderung sind aus jeder späteren Karte entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>These are the first zones. The table of statistics has all.</source>
      <translation>Dies sind die ersten Zonen. Die Statistiktabelle enthält alle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Above ({unit})</source>
      <translation>Über ({unit})</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/compare_report.py" />
      <source>Number</source>
      <translation>Anzahl</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>{time} shares too little with the first raster to remove a plane.</source>
      <translation>{time} hat zu wenig mit dem ersten Raster gemeinsam, um eine Ebene zu entfernen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>The difference of {time} from the first raster has a mean of {mean:+.2f} K, and slopes by {slope:.2f} K from one side to the other.</source>
      <translation>Die Differenz von {time} zum ersten Raster hat den Mittelwert {mean:+.2f} K und ein Gefälle von {slope:.2f} K von einer Seite zur anderen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>The slope is removed.</source>
      <translation>Das Gefälle wird entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>Both are removed.</source>
      <translation>Beides wird entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/difference_plane.py" />
      <source>Between drone mosaics, such a slope is often false. Level each with ground readings (level), or remove the slope here (PLANE).</source>
      <translation>Zwischen Drohnenmosaiken ist ein solches Gefälle oft falsch. Nivellieren Sie jedes mit Bodenmessungen (level), oder entfernen Sie das Gefälle hier (PLANE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median difference between frames, as recorded (K)</source>
      <translation>Median der Differenz zwischen Bildern, wie aufgenommen (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median difference between frames, corrected (K)</source>
      <translation>Median der Differenz zwischen Bildern, korrigiert (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope that the drift correction puts into the map (K)</source>
      <translation>Gefälle, das die Driftkorrektur in die Karte bringt (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Bowl that the drift correction puts into the map (K)</source>
      <translation>Wölbung, die die Driftkorrektur in die Karte bringt (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Median uncertainty against the map's mean (K)</source>
      <translation>Median der Unsicherheit gegenüber dem Kartenmittel (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope of the map (K per 100 m)</source>
      <translation>Gefälle der Karte (K je 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Uncertainty of that slope (K per 100 m)</source>
      <translation>Unsicherheit dieses Gefälles (K je 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Share of a true slope that the map shows, at least (%)</source>
      <translation>Anteil eines echten Gefälles, den die Karte mindestens zeigt (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Shutter events</source>
      <translation>Shutter-Abgleiche</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Against the map's mean, a place is uncertain by {typical:.1f} K (one sigma; {low:.1f} to {high:.1f} K over the map).</source>
      <translation>Gegenüber dem Kartenmittel ist ein Ort um {typical:.1f} K unsicher (ein Sigma; {low:.1f} bis {high:.1f} K über die Karte).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Distant parts of it cannot be compared more closely. Add ground readings or an even surface, such as a river: "Map a drone flight" (flightmap) and "Level a mosaic" (level) take either (PLOTS, EVEN).</source>
      <translation>Entfernte Teile lassen sich nicht genauer vergleichen. Ergänzen Sie Bodenmessungen oder eine gleich warme Fläche, etwa einen Fluss: „Karte aus einem Drohnenflug“ (flightmap) und „Mosaik nivellieren“ (level) nehmen beides (PLOTS, EVEN).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Drift spans {drift:.2f} K and vignetting {vignette:.2f} K. Removing them takes the median difference between frames from {before:.2f} K to {after:.2f} K, at points left out of the fit.</source>
      <translation>Die Drift umfasst {drift:.2f} K, die Vignettierung {vignette:.2f} K. Ihre Korrektur ändert den Median der Differenz zwischen Bildern von {before:.2f} K auf {after:.2f} K, gemessen an Punkten, die nicht in die Anpassung eingingen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>One frame reads far from the others: {names}. It is brought into line, and does not count in the map's mean. Check it, and let the camera warm up.</source>
      <translation>Ein Bild weicht stark von den anderen ab: {names}. Es wird angeglichen und zählt nicht zum Kartenmittel. Prüfen Sie es, und lassen Sie die Kamera warmlaufen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>{count} frames read far from the others: {names}. They are brought into line, and do not count in the map's mean. Check them, and let the camera warm up.</source>
      <translation>{count} Bilder weichen stark von den anderen ab: {names}. Sie werden angeglichen und zählen nicht zum Kartenmittel. Prüfen Sie sie, und lassen Sie die Kamera warmlaufen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Figure</source>
      <translation>Kennzahl</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Tilt, left to right</source>
      <translation>Neigung, links nach rechts</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Tilt, top to bottom</source>
      <translation>Neigung, oben nach unten</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Frame, in the order flown</source>
      <translation>Bild, in Flugreihenfolge</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Drift (K)</source>
      <translation>Drift (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>The readings jump, as when the camera recalibrates itself on its shutter, just before these frames: {names}.</source>
      <translation>Die Werte springen, wie beim Abgleich der Kamera mit ihrem Shutter, direkt vor diesen Bildern: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>What the correction adds to the map:</source>
      <translation>Was die Korrektur zur Karte addiert:</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>The uncertainty against the map's mean, without ground readings:</source>
      <translation>Die Unsicherheit gegenüber dem Kartenmittel, ohne Bodenmessungen:</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>To do better, let the camera warm up before take-off, and end the flight with a strip across all the others. In simulated flights, the first took the error from 0.42 K to 0.35 K, and the second to 0.33 K.</source>
      <translation>Für ein besseres Ergebnis lassen Sie die Kamera vor dem Start warmlaufen, und beenden Sie den Flug mit einem Streifen quer über alle anderen. In simulierten Flügen senkte das Erste den Fehler von 0,42 K auf 0,35 K und das Zweite auf 0,33 K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Along the strips</source>
      <translation>Längs der Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Across the strips</source>
      <translation>Quer zu den Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>A slope on the ground and a drifting camera look partly alike, so the map shows only a share of a true slope. The sigma allows for that.</source>
      <translation>Ein Temperaturgefälle am Boden und eine driftende Kamera sehen zum Teil gleich aus, daher zeigt die Karte nur einen Anteil eines echten Gefälles. Das Sigma berücksichtigt das.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Towards (°)</source>
      <translation>Richtung (°)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Slope (K per 100 m)</source>
      <translation>Gefälle (K je 100 m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/drift_report.py" />
      <source>Share shown (%)</source>
      <translation>Gezeigter Anteil (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight.py" />
      <source>The frames are of {count} flights, up to {hours:.1f} hours apart, and the map is their average. A later flight begins with {name}, at {time}. Put each flight in a folder of its own, or filter the frame index by its time, and map each by itself.</source>
      <translation>Die Bilder stammen aus {count} Flügen, die bis zu {hours:.1f} Stunden auseinanderliegen, und die Karte ist ihr Mittel. Ein späterer Flug beginnt mit {name}, um {time}. Legen Sie jeden Flug in einen eigenen Ordner, oder filtern Sie den Bildindex nach der Zeit, und kartieren Sie jeden für sich.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>The weather is not given in full, so that of the climate stands in, and the map can be 1 K off or more. Give the air temperature and the humidity of the flight (AIR_TEMPERATURE, HUMIDITY).</source>
      <translation>Das Wetter ist nicht vollständig angegeben, daher gilt das des Klimas, und die Karte kann um 1 K oder mehr falsch sein. Geben Sie Lufttemperatur und Luftfeuchte des Flugs an (AIR_TEMPERATURE, HUMIDITY).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>The field {field} holds no temperature. Choose another (FIELD).</source>
      <translation>Das Feld {field} enthält keine Temperatur. Wählen Sie ein anderes (FIELD).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>No feature of {name} lies near the flight. Check the layer and its CRS.</source>
      <translation>Kein Objekt von {name} liegt in der Nähe des Flugs. Prüfen Sie den Layer und sein KBS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_checks.py" />
      <source>Without control points or RTK the map may lie about {offset:.0f} m off, so surveyed plots may miss their targets. Check them on the map, digitise them on it, or give control points (CONTROL).</source>
      <translation>Ohne Passpunkte oder RTK kann die Karte etwa {offset:.0f} m daneben liegen, sodass eingemessene Flächen ihre Ziele verfehlen können. Prüfen Sie sie auf der Karte, digitalisieren Sie sie darauf, oder geben Sie Passpunkte an (CONTROL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_map.py" />
      <source>Drift of the camera</source>
      <translation>Drift der Kamera</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_map.py" />
      <source>The frames are already corrected for the air and for emissivity, so the weather, the emissivity and the camera's gain and bias have no effect.</source>
      <translation>Die Bilder sind bereits für Luft und Emissionsgrad korrigiert, daher haben Wetter, Emissionsgrad sowie Verstärkung und Offset der Kamera keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Ground readings used</source>
      <translation>Verwendete Bodenmessungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Leave-one-out error of the readings (K)</source>
      <translation>Kreuzvalidierungsfehler der Messwerte (K)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map is tied to {count} ground reading.</source>
      <translation>Die Karte ist an {count} Bodenmessung angeglichen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map is tied to {count} ground readings.</source>
      <translation>Die Karte ist an {count} Bodenmessungen angeglichen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>A reading that is left out of the calibration misses it by {error:.2f} K.</source>
      <translation>Ein Messwert, der aus der Kalibrierung weggelassen wird, verfehlt sie um {error:.2f} K.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The map rests on the camera's calibration alone: no ground reading has checked it. An uncooled camera can be several kelvin off. Give ground plots (PLOTS) before you rely on its temperatures.</source>
      <translation>Die Karte beruht allein auf der Kalibrierung der Kamera: Keine Bodenmessung hat sie geprüft. Eine ungekühlte Kamera kann um mehrere Kelvin falsch messen. Geben Sie Messflächen (PLOTS) an, bevor Sie sich auf ihre Temperaturen verlassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Against its mean, a typical place is uncertain by {sigma:.1f} K.</source>
      <translation>Gegenüber ihrem Mittel ist ein typischer Ort um {sigma:.1f} K unsicher.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Nothing has checked it for a false slope from one side to the other, which can also be several kelvin.</source>
      <translation>Nichts hat sie auf ein falsches Gefälle von einer Seite zur anderen geprüft, das ebenfalls mehrere Kelvin betragen kann.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Map of the flight</source>
      <translation>Karte des Flugs</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The uncertainty against the map's mean (one sigma):</source>
      <translation>Die Unsicherheit gegenüber dem Kartenmittel (ein Sigma):</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>No step gave a warning.</source>
      <translation>Kein Schritt hat eine Warnung ausgegeben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>The same plots have levelled the map, so these bounds and errors are too small. The error at the top of this report allows for both steps.</source>
      <translation>Dieselben Messflächen haben die Karte nivelliert, daher sind diese Grenzen und Fehler zu klein. Der Fehler am Anfang dieses Berichts berücksichtigt beide Schritte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Log</source>
      <translation>Protokoll</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Flight path</source>
      <translation>Flugweg</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>First frame</source>
      <translation>Erstes Bild</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Camera</source>
      <translation>Kamera</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Time on the camera's clock</source>
      <translation>Zeit nach der Uhr der Kamera</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>for each pixel</source>
      <translation>für jedes Pixel</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/flight_report.py" />
      <source>Air and emissivity</source>
      <translation>Luft und Emissionsgrad</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames have no GPS position. Give them one from a GPX track, with "Select frames".</source>
      <translation>Die Bilder haben keine GPS-Position. Weisen Sie ihnen mit „Bilder auswählen“ eine aus einem GPX-Track zu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The index has only one frame with a position, and 2 to {limit} that overlap are needed. Check its filter.</source>
      <translation>Der Index hat nur ein Bild mit Position; nötig sind 2 bis {limit}, die sich überlappen. Prüfen Sie seinen Filter.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The index has {count} frames with a position, and 2 to {limit} that overlap are needed. Check its filter, or thin it with "Select frames".</source>
      <translation>Der Index hat {count} Bilder mit Position, nötig sind 2 bis {limit} überlappende. Prüfen Sie seinen Filter oder dünnen Sie ihn mit „Bilder auswählen“ aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames come from several cameras. Filter the index, and run each by itself.</source>
      <translation>Die Bilder stammen von mehreren Kameras. Filtern Sie den Index und verarbeiten Sie jede für sich.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>Several frames are called {name}. Rename them, and import them again.</source>
      <translation>Mehrere Bilder heißen {name}. Benennen Sie sie um und importieren Sie sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>One frame has no GPS position and is left out: {names}.</source>
      <translation>Ein Bild hat keine GPS-Position und wird ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{count} frames have no GPS position and are left out: {names}.</source>
      <translation>{count} Bilder haben keine GPS-Position und werden ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames have no adjusted poses. Use the index that "Orient frames" writes.</source>
      <translation>Die Bilder haben keine ausgeglichene Orientierung. Verwenden Sie den Index, den „Bilder orientieren“ schreibt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>The frames come from several adjustments. Orient them together, or run each alone.</source>
      <translation>Die Bilder stammen aus mehreren Ausgleichungen. Orientieren Sie sie gemeinsam oder verarbeiten Sie jeden Block für sich.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>One frame was not placed and is left out: {names}.</source>
      <translation>Ein Bild wurde nicht orientiert und wird ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{count} frames were not placed and are left out: {names}.</source>
      <translation>{count} Bilder wurden nicht orientiert und werden ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_cameras.py" />
      <source>{name} has another size than the index says. Import the frames again.</source>
      <translation>{name} hat eine andere Größe als im Index angegeben. Importieren Sie die Bilder erneut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_drift.py" />
      <source>The frames overlap too little to show their drift. It is not removed.</source>
      <translation>Die Bilder überlappen zu wenig, um ihre Drift zu zeigen. Sie wird nicht entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_layout.py" />
      <source>{name} does not say what it holds. Import the frames again.</source>
      <translation>{name} gibt seinen Inhalt nicht an. Importieren Sie die Bilder erneut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/frame_layout.py" />
      <source>{name} differs from {first} in its unit, band or correction. Import all frames with the same settings.</source>
      <translation>{name} unterscheidet sich von {first} in Einheit, Kanal oder Korrektur. Importieren Sie alle Bilder mit denselben Einstellungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/hot_spots.py" />
      <source>{time} has {count} hot spots, and only the {limit} largest are kept. Raise the threshold or the smallest area.</source>
      <translation>{time} hat {count} Hotspots; nur die {limit} größten werden behalten. Erhöhen Sie den Schwellenwert oder die Mindestfläche.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The control's CRS is not true to scale here, so {crs} is used.</source>
      <translation>Das KBS der Passpunkte ist hier nicht maßstabstreu, daher wird {crs} verwendet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Check points are taken from the control file. Give it (CONTROL).</source>
      <translation>Kontrollpunkte stammen aus der Passpunktdatei. Geben Sie diese an (CONTROL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The control file has no point {name}. Choose among: {names}.</source>
      <translation>Die Passpunktdatei hat keinen Punkt {name}. Wählen Sie aus: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Height above the ground</source>
      <translation>Höhe über Grund</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>the focal length or field of view</source>
      <translation>Brennweite oder Sichtfeld</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>the frames' tags</source>
      <translation>Tags der Bilder</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>Unless the take-off lay that much higher or lower than the site, check FOCAL_LENGTH, which is in pixels, and FIELD_OF_VIEW.</source>
      <translation>Wenn der Startplatz nicht so viel höher oder tiefer lag als das Gebiet, prüfen Sie FOCAL_LENGTH (in Pixeln) und FIELD_OF_VIEW.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orient_frames.py" />
      <source>The focal length is not recorded, and a nadir flight cannot show it. Heights and the fit to a DEM will be wrong unless you give it (FOCAL_LENGTH).</source>
      <translation>Die Brennweite ist nicht aufgezeichnet und lässt sich aus einem Nadirflug nicht bestimmen. Höhen und die Einpassung in ein DHM werden falsch, wenn Sie sie nicht angeben (FOCAL_LENGTH).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Frames placed</source>
      <translation>Orientierte Bilder</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Frames not placed</source>
      <translation>Nicht orientierte Bilder</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Reprojection error, RMS (px)</source>
      <translation>Rückprojektionsfehler, RMS (px)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Observations rejected (%)</source>
      <translation>Verworfene Beobachtungen (%)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>GPS positions, RMS after any shift (m)</source>
      <translation>GPS-Positionen, RMS nach etwaiger Verschiebung (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control points, horizontal RMS (m)</source>
      <translation>Passpunkte, RMS der Lage (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control points, vertical RMS (m)</source>
      <translation>Passpunkte, RMS der Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Check points, horizontal RMS (m)</source>
      <translation>Kontrollpunkte, RMS der Lage (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Check points, vertical RMS (m)</source>
      <translation>Kontrollpunkte, RMS der Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>How far off the map may lie without control or RTK (m)</source>
      <translation>Mögliche Lageabweichung der Karte ohne Passpunkte oder RTK (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Without control points or RTK, the map may lie about {offset:.0f} m off, and its heights tens of metres.</source>
      <translation>Ohne Passpunkte oder RTK kann die Karte etwa {offset:.0f} m daneben liegen, ihre Höhen um einige zehn Meter.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>One frame could not be placed: {names}.</source>
      <translation>Ein Bild konnte nicht orientiert werden: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>{count} frames could not be placed: {names}.</source>
      <translation>{count} Bilder konnten nicht orientiert werden: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Many tie points do not fit, so the block may be bent. Check the focal length, and leave out blurred or strongly tilted frames.</source>
      <translation>Viele Verknüpfungspunkte passen nicht, daher kann der Block verbogen sein. Prüfen Sie die Brennweite und lassen Sie unscharfe oder stark geneigte Bilder aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The frames lie far from their GPS positions. Check the control points, and the timing of any GPX track.</source>
      <translation>Die Bilder liegen weit von ihren GPS-Positionen entfernt. Prüfen Sie die Passpunkte und die Zeitangaben eines etwaigen GPX-Tracks.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>These points fit badly, worst first: {names}. Check their coordinates and marks; a wrong control point bends the block.</source>
      <translation>Diese Punkte passen schlecht, der schlechteste zuerst: {names}. Prüfen Sie ihre Koordinaten und Markierungen; ein falscher Passpunkt verbiegt den Block.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>These points have no mark in a placed frame: {names}.</source>
      <translation>Diese Punkte sind in keinem orientierten Bild markiert: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>With fewer than three control points, the block's scale, heading or tilt still comes from the GPS. Add control points near its corners.</source>
      <translation>Bei weniger als drei Passpunkten stammen Maßstab, Ausrichtung oder Neigung des Blocks weiterhin vom GPS. Ergänzen Sie Passpunkte nahe seinen Ecken.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>It rests on the frames' RTK positions.</source>
      <translation>Er beruht auf den RTK-Positionen der Bilder.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The block is in {crs}.</source>
      <translation>Der Block liegt in {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>The block is in {crs}. Control points used: {count}. The GPS is off by {east:.2f} m east, {north:.2f} m north and {up:.2f} m up.</source>
      <translation>Der Block liegt in {crs}. Verwendete Passpunkte: {count}. Das GPS weicht um {east:.2f} m nach Osten, {north:.2f} m nach Norden und {up:.2f} m nach oben ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Orientation of the frames</source>
      <translation>Orientierung der Bilder</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Observations that miss by more than {limit:g} px are rejected.</source>
      <translation>Beobachtungen, die um mehr als {limit:g} px abweichen, werden verworfen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Control and check points</source>
      <translation>Pass- und Kontrollpunkte</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Where the frames put each point, minus its surveyed place. Check points take no part in the adjustment. A height needs marks in two frames.</source>
      <translation>Die aus den Bildern bestimmte Position jedes Punkts minus seine vermessene. Kontrollpunkte gehen nicht in die Ausgleichung ein. Eine Höhe erfordert Markierungen in zwei Bildern.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Marks</source>
      <translation>Markierungen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Up (m)</source>
      <translation>Höhe (m)</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>control</source>
      <translation>Passpunkt</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>check</source>
      <translation>Kontrollpunkt</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Lens</source>
      <translation>Objektiv</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Term</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Nominal</source>
      <translation>Nominell</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orientation_report.py" />
      <source>Adjusted</source>
      <translation>Ausgeglichen</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>{count} frames give {columns} × {rows} pixels of {size:g} m, in {crs}.</source>
      <translation>{count} Bilder ergeben {columns} × {rows} Pixel zu {size:g} m, in {crs}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The mosaic is empty. Check that the frames hold data, and the resolution.</source>
      <translation>Das Mosaik ist leer. Prüfen Sie die Auflösung und ob die Bilder Daten enthalten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The frames are blended as they are, with their drift.</source>
      <translation>Die Bilder werden unverändert gemischt, mit ihrer Drift.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>The uncertainty comes from the correction of drift, so it is left empty.</source>
      <translation>Die Unsicherheit stammt aus der Driftkorrektur und bleibt daher leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/orthomosaic.py" />
      <source>At {size:g} m the mosaic would have {columns} × {rows} pixels. Choose a coarser resolution: the frames' own is {pixel:.2g} m.</source>
      <translation>Bei {size:g} m hätte das Mosaik {columns} × {rows} Pixel. Wählen Sie eine gröbere Auflösung: Die der Bilder beträgt {pixel:.2g} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>Frames kept: {kept} of {count}. Strips: {strips}.</source>
      <translation>Behaltene Bilder: {kept} von {count}. Streifen: {strips}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>No frame has a GPS position. Give the flight's GPX track.</source>
      <translation>Kein Bild hat eine GPS-Position. Geben Sie den GPX-Track des Flugs an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>One frame has no position, and is left out.</source>
      <translation>Ein Bild hat keine Position und wird ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>{count} frames have no position, and are left out.</source>
      <translation>{count} Bilder haben keine Position und werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The frames lie on no straight, level strip. Check them on the map, and any timing. For a flight without strips, leave this step out.</source>
      <translation>Die Bilder liegen auf keinem geraden, waagerechten Flugstreifen. Prüfen Sie sie auf der Karte, ebenso etwaige Zeitangaben. Lassen Sie diesen Schritt bei einem Flug ohne Flugstreifen aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>One frame of take-off, landing or a turn is left out.</source>
      <translation>Ein Bild von Start, Landung oder einer Kurve wird ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>{count} frames of take-off, landing and turns are left out.</source>
      <translation>{count} Bilder von Start, Landung und Kurven werden ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>Strip {strip}: {kept} of {count} frames, overlapping by {least:.0f} % or more.</source>
      <translation>Flugstreifen {strip}: {kept} von {count} Bildern, mit mindestens {least:.0f} % Überlappung.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>That may be too little. Fly slower or higher.</source>
      <translation>Das kann zu wenig sein. Fliegen Sie langsamer oder höher.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The focal length is unknown. Give the field of view (FIELD_OF_VIEW).</source>
      <translation>Die Brennweite ist unbekannt. Geben Sie das Sichtfeld an (FIELD_OF_VIEW).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/select_frames.py" />
      <source>The height above the ground is unknown. Give it (HEIGHT).</source>
      <translation>Die Höhe über Grund ist unbekannt. Geben Sie sie an (HEIGHT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The DEM does not cover {share:.1f} % of the mosaic. There, the surface comes from the tie points.</source>
      <translation>Das DHM deckt {share:.1f} % des Mosaiks nicht ab. Dort stammt die Oberfläche aus den Verknüpfungspunkten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>{name} does not cover the flight. Check its CRS and its no-data, or leave the DEM out.</source>
      <translation>{name} deckt den Flug nicht ab. Prüfen Sie KBS und Leerwert oder lassen Sie das DHM weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The heights of the DEM and of the frames differ by {offset:.1f} m and a tilt of {tilt:.1f}°: another datum, GPS heights without control, or a canopy. The DEM is moved to fit the frames.</source>
      <translation>Die Höhen des DHM und der Bilder unterscheiden sich um {offset:.1f} m und eine Neigung von {tilt:.1f}°: ein anderer Höhenbezug, GPS-Höhen ohne Passpunkte oder ein Kronendach. Das DHM wird passend zu den Bildern verschoben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>Four in five tie points lie within {misfit:.2f} m of the DEM.</source>
      <translation>Vier von fünf Verknüpfungspunkten liegen höchstens {misfit:.2f} m vom DHM entfernt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/terrain.py" />
      <source>The mosaic will be blurred. Check the DEM's unit, or leave the DEM out.</source>
      <translation>Das Mosaik wird unscharf. Prüfen Sie die Einheit des DHM oder lassen Sie es weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>No tie points were found: the frames do not overlap, show no thermal contrast, or show nothing but a repeating pattern. Use frames that overlap by 60 % or more, and check their GPS positions.</source>
      <translation>Es wurden keine Verknüpfungspunkte gefunden: Die Bilder überlappen sich nicht, zeigen keinen thermischen Kontrast oder zeigen nur ein sich wiederholendes Muster. Verwenden Sie Bilder mit mindestens 60 % Überlappung und prüfen Sie ihre GPS-Positionen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>{matched} of {pairs} pairs of frames match. {points} tie points are kept, each in {length:.1f} frames on average.</source>
      <translation>{matched} von {pairs} Bildpaaren wurden zugeordnet. {points} Verknüpfungspunkte werden behalten, jeder im Mittel in {length:.1f} Bildern.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>The block falls into {pieces} pieces that are not connected, and only the largest is oriented. Frames outside it ({count}): {names}. Add frames that overlap across the gap, or filter the index and run each piece by itself.</source>
      <translation>Der Block zerfällt in {pieces} unverbundene Teile, und nur der größte wird orientiert. Bilder außerhalb davon ({count}): {names}. Ergänzen Sie Bilder, die die Lücke überbrücken, oder filtern Sie den Index und verarbeiten Sie jeden Teil für sich.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/tie_points.py" />
      <source>By their positions, no two frames overlap, or all lie in one place. Use frames that overlap by 60 to 95 %, and check the index on the map.</source>
      <translation>Ihren Positionen nach überlappen keine zwei Bilder, oder alle liegen am selben Ort. Verwenden Sie Bilder mit 60 bis 95 % Überlappung und prüfen Sie den Index auf der Karte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>Every frame has its own position, so the track is not used.</source>
      <translation>Jedes Bild hat eine eigene Position, daher wird der Track nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>No frame lies within the track. The frames begin at {frames}, and the track runs from {first} to {last} (UTC). Correct the clock offset or the start.</source>
      <translation>Kein Bild liegt im Zeitraum des Tracks. Die Bilder beginnen bei {frames}, der Track reicht von {first} bis {last} (UTC). Korrigieren Sie den Uhrenversatz oder den Beginn.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>One frame got its position from the track.</source>
      <translation>Ein Bild hat seine Position aus dem Track erhalten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>{count} frames got their position from the track.</source>
      <translation>{count} Bilder haben ihre Position aus dem Track erhalten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/orthophotos/track.py" />
      <source>The frames have no times. Give the frame rate and the start.</source>
      <translation>Die Bilder haben keine Zeitstempel. Geben Sie Bildrate und Beginn an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/pixel_sample.py" />
      <source>The points or polygons of {name} cover no pixel with data. Check where they lie, and their coordinate system.</source>
      <translation>Die Punkte oder Polygone von {name} decken kein Pixel mit Daten ab. Prüfen Sie ihre Lage und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>The provider's constants K1 and K2 give the brightness temperature.</source>
      <translation>Die Konstanten K1 und K2 des Anbieters ergeben die Helligkeitstemperatur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>One value has no positive radiance and is no-data.</source>
      <translation>Ein Wert hat keine positive Strahldichte und wird zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/brightness_temperature.py" />
      <source>{count} values have no positive radiance and are no-data.</source>
      <translation>{count} Werte haben keine positive Strahldichte und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The position is from the JPEG of the same name.</source>
      <translation>Die Position stammt aus dem gleichnamigen JPEG.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames whose tags name another band are skipped: {bands}.</source>
      <translation>Bilder, deren Metadaten einen anderen Kanal nennen, werden übersprungen: {bands}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Maps that TIRkit made are no frames, and are passed over: {names}.</source>
      <translation>Karten, die TIRkit erstellt hat, sind keine Einzelbilder und werden übersprungen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Subfolders are not read, but these hold thermal frames: {names}. If they belong to this flight, put all its frames into one folder.</source>
      <translation>Unterordner werden nicht gelesen, doch diese enthalten Wärmebilder: {names}. Gehören sie zu diesem Flug, so legen Sie alle seine Bilder in einen Ordner.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The limit of {limit} frames is reached in {name}, and the rest is left out. Import it in parts.</source>
      <translation>Die Grenze von {limit} Bildern ist in {name} erreicht, und der Rest wird ausgelassen. Importieren Sie in Teilen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames of {name} that are left out: {numbers}.</source>
      <translation>Ausgelassene Bilder von {name}: {numbers}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Ordinary videos and pictures are not read: {names}. For temperatures, export radiometric JPEG, TIFF, SEQ or CSV.</source>
      <translation>Gewöhnliche Videos und Bilder werden nicht gelesen: {names}. Exportieren Sie für Temperaturen radiometrisches JPEG, TIFF, SEQ oder CSV.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Spreadsheets are not read: {names}. Save a matrix as CSV.</source>
      <translation>Tabellenkalkulationen werden nicht gelesen: {names}. Speichern Sie eine Matrix als CSV.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No thermal image was found in: {names}.</source>
      <translation>Kein Wärmebild gefunden in: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} has no pixel with a temperature. Check it, and any settings.</source>
      <translation>{name} hat kein Pixel mit einer Temperatur. Prüfen Sie die Datei und etwaige Einstellungen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} would overwrite the result of {other}. Rename one of them.</source>
      <translation>{name} würde das Ergebnis von {other} überschreiben. Benennen Sie eine der Dateien um.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Frames imported: {frames}. Photos and frames of other bands skipped: {skipped}. Files refused: {refused}.</source>
      <translation>Importierte Bilder: {frames}. Übersprungene Fotos und Bilder anderer Kanäle: {skipped}. Abgelehnte Dateien: {refused}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No file holds temperatures. Pick a folder of a thermal camera's own files, or of temperatures exported as TIFF or CSV.</source>
      <translation>Keine Datei enthält Temperaturen. Wählen Sie einen Ordner mit den Originaldateien einer Wärmebildkamera oder mit Temperaturen, die als TIFF oder CSV exportiert wurden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No time is stored. "Select frames" can take it from the frame rate.</source>
      <translation>Es ist keine Zeit gespeichert. „Bilder auswählen“ kann sie aus der Bildrate ableiten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Some pixels are outside the camera's range, and are no-data.</source>
      <translation>Einige Pixel liegen außerhalb des Messbereichs der Kamera und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>No GPS position. "Select frames" can take it from a GPX track.</source>
      <translation>Keine GPS-Position. „Bilder auswählen“ kann sie aus einem GPX-Track übernehmen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The focal length is unknown. For a mosaic, give the field of view.</source>
      <translation>Die Brennweite ist unbekannt. Geben Sie für ein Mosaik das Sichtfeld an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The camera's band is unknown.</source>
      <translation>Der Kanal der Kamera ist unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>{name} and {count} more: {note}</source>
      <translation>{name} und {count} weitere: {note}</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>At-sensor brightness temperature.</source>
      <translation>Helligkeitstemperatur am Sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Already corrected.</source>
      <translation>Bereits korrigiert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Brightness temperature as near as DJI's format allows: emissivity 1 at {distance:.0f} m. Check it against readings on the ground.</source>
      <translation>Helligkeitstemperatur, soweit das DJI-Format es erlaubt: Emissionsgrad 1 bei {distance:.0f} m. Prüfen Sie sie mit Messungen am Boden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>Corrected for emissivity {emissivity:.2f}, a reflected temperature of {reflected:.0f} °C, a distance of {distance:.0f} m and {humidity:.0f} % humidity.</source>
      <translation>Korrigiert für Emissionsgrad {emissivity:.2f}, eine reflektierte Temperatur von {reflected:.0f} °C, eine Entfernung von {distance:.0f} m und {humidity:.0f} % Luftfeuchte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The emissivity is 1, which no real surface has. Give your own.</source>
      <translation>Der Emissionsgrad ist 1, was keine reale Oberfläche erreicht. Geben Sie einen eigenen an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/import_frames.py" />
      <source>The distance is far less than the flying height. Give your own.</source>
      <translation>Die Entfernung ist weit kleiner als die Flughöhe. Geben Sie eine eigene an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>dead</source>
      <translation>tot</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>blinking</source>
      <translation>blinkend</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>stripe</source>
      <translation>Streifen</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>Of {total} pixels, {dead} had dead values, {blinking} blinked and {striped} lay in stripes.</source>
      <translation>Von {total} Pixeln hatten {dead} tote Werte, {blinking} blinkten und {striped} lagen in Streifen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>So many pixels blink that some may be real. Check the mask.</source>
      <translation>Es blinken so viele Pixel, dass manche echt sein könnten. Prüfen Sie die Maske.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>{name} has over {limit} bands times columns. Repair the flight lines before they are joined.</source>
      <translation>Bei {name} übersteigt das Produkt aus Kanälen und Spalten {limit}. Reparieren Sie die Fluglinien, bevor sie zusammengefügt werden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>The cube has too few rows or columns to show stripes.</source>
      <translation>Der Würfel hat zu wenige Zeilen oder Spalten, um Streifen zu erkennen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>With so few bands, a blink looks like a small target and is left.</source>
      <translation>Bei so wenigen Kanälen sieht ein Blinken wie ein kleines Objekt aus und wird belassen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>The polynomials change the radiance by more than half. They must give c0 + c1·L + c2·L² …, with L in W/(m² sr µm).</source>
      <translation>Die Polynome ändern die Strahldichte um mehr als die Hälfte. Sie müssen c0 + c1·L + c2·L² … ergeben, mit L in W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>Too few pixels have data to repair the cube. Crop it to its data.</source>
      <translation>Zu wenige Pixel haben Daten, um den Würfel zu reparieren. Schneiden Sie ihn auf seine Daten zu.</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/repair.py" />
      <source>unchanged</source>
      <translation>unverändert</translation>
    </message>
    <message>
      <location filename="../core/jobs/prepare/sample_scene.py" />
      <source>A flight line has no sky. Leave out FLIGHT_LINE or SKY.</source>
      <translation>Ein Flugstreifen hat keinen Himmel. Lassen Sie FLIGHT_LINE oder SKY weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/fitted_scene.py" />
      <source>None of the plots (PLOTS) has both a temperature and pixels with data. Check their field (FIELD), where they lie, and their coordinate system.</source>
      <translation>Keine der Messflächen (PLOTS) hat sowohl eine Temperatur als auch Pixel mit Daten. Prüfen Sie ihr Feld (FIELD), ihre Lage und ihr Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The ranges (RANGE) are typically {metres:.3g} m. Check that they are in metres, and that they cover the scan.</source>
      <translation>Die Entfernungen (RANGE) betragen typischerweise {metres:.3g} m. Prüfen Sie, ob sie in Metern vorliegen und die Aufnahme abdecken.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The smile table ({found} bands) is not for the cube's bands ({expected}). Give the table that belongs to this sensor.</source>
      <translation>Die Smile-Tabelle ({found} Kanäle) passt nicht zu den Kanälen des Würfels ({expected}). Geben Sie die Tabelle an, die zu diesem Sensor gehört.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>The smile table has {found} columns and the cube has {expected}. For a cropped or rectified cube, also give the view geometry.</source>
      <translation>Die Smile-Tabelle hat {found} Spalten, der Würfel {expected}. Geben Sie für einen zugeschnittenen oder entzerrten Würfel auch die Blickgeometrie an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_paths.py" />
      <source>{name} is not a raster of ranges (RANGE), which has one band: each pixel's distance from the sensor, in metres.</source>
      <translation>{name} ist kein Raster von Entfernungen (RANGE). Ein solches hat einen Kanal: die Entfernung jedes Pixels vom Sensor in Metern.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>An atmosphere table holds for one view and one set of bands. With GEOMETRY, RANGE or SMILE, leave it empty and give the conditions.</source>
      <translation>Eine Atmosphärentabelle gilt für eine Blickrichtung und einen Satz Kanäle. Lassen Sie sie mit GEOMETRY, RANGE oder SMILE leer und geben Sie die Bedingungen an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>{name} is not a view geometry, whose bands are view angle, height, elevation and detector column. Make one with the View geometry algorithm.</source>
      <translation>{name} ist keine Blickgeometrie mit den Kanälen Blickwinkel, Höhe über Grund, Geländehöhe und Detektorspalte. Erstellen Sie eine mit dem Algorithmus „Blickgeometrie“.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>A horizontal view has no view geometry. Leave one of them empty.</source>
      <translation>Ein horizontaler Blick hat keine Blickgeometrie. Lassen Sie eines von beiden leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>The view geometry is missing or out of range at one pixel. Check that it was made for this cube and this smile table.</source>
      <translation>Die Blickgeometrie fehlt bei einem Pixel oder liegt außerhalb des Bereichs. Prüfen Sie, ob sie für diesen Würfel und diese Smile-Tabelle erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>The view geometry is missing or out of range at {count} pixels. Check that it was made for this cube and this smile table.</source>
      <translation>Die Blickgeometrie fehlt bei {count} Pixeln oder liegt dort außerhalb des gültigen Bereichs. Prüfen Sie, ob sie für diesen Würfel und diese Smile-Tabelle erstellt wurde.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>One atmosphere covers the scene.</source>
      <translation>Eine Atmosphäre deckt die Szene ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>{count} atmospheres cover the scene, {step:.0%} apart in the path's length.</source>
      <translation>{count} Atmosphären decken die Szene ab, mit {step:.0%} Abstand in der Weglänge.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixel_views.py" />
      <source>Spectra stay on each detector column's own wavelengths. The outputs list the mean wavelengths, which differ from those by up to {shift:.1f} nm.</source>
      <translation>Die Spektren bleiben auf den Wellenlängen der jeweiligen Detektorspalte. Die Ausgaben nennen die mittleren Wellenlängen, die davon um bis zu {shift:.1f} nm abweichen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/pixels.py" />
      <source>No pixel has data in every band. Mark the empty bands as bad, or repair the cube.</source>
      <translation>Kein Pixel hat in jedem Kanal Daten. Markieren Sie die leeren Kanäle als fehlerhaft oder reparieren Sie den Würfel.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>The cube is rectified or joined, so stripes and smile are not looked for. Single faulty values are still mended.</source>
      <translation>Der Würfel ist entzerrt oder zusammengesetzt, daher wird nicht nach Streifen und Smile gesucht. Einzelne fehlerhafte Werte werden trotzdem ersetzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>The detectors lie along the {direction}. Dead elements, which are filled in from the pixel's other bands: {dead}. Detectors whose stripes are taken out: {striped}, with offsets of {size:.3f} W/(m² sr µm) RMS.</source>
      <translation>Die Detektoren liegen entlang der {direction}. Tote Elemente, die aus den anderen Kanälen des Pixels ergänzt werden: {dead}. Detektoren, deren Streifen entfernt werden: {striped}, mit Versätzen von {size:.3f} W/(m² sr µm) RMS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/repaired.py" />
      <source>Banding from line to line is taken out: {size:.3f} W/(m² sr µm) RMS.</source>
      <translation>Der Versatz von Zeile zu Zeile wird entfernt: {size:.3f} W/(m² sr µm) RMS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>The atmosphere is opaque in every band. Check the conditions or the table.</source>
      <translation>Die Atmosphäre ist in jedem Kanal undurchlässig. Prüfen Sie die Bedingungen oder die Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>One band does not see the ground and becomes no-data.</source>
      <translation>Ein Kanal sieht den Boden nicht und wird zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>{count} bands do not see the ground and become no-data.</source>
      <translation>{count} Kanäle sehen den Boden nicht und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene.py" />
      <source>The input is already compensated, so only the sky is corrected.</source>
      <translation>Die Eingabe ist bereits atmosphärenkorrigiert, daher wird nur die Himmelsstrahlung korrigiert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>counts that lack their gain</source>
      <translation>Zählwerte ohne ihren Verstärkungsfaktor</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>The spectra lack {share:.0%} of the lines that this atmosphere must leave. Check that the raster is at-sensor radiance, that the height is in metres (HEIGHT), and the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>Den Spektren fehlen {share:.0%} der Linien, die diese Atmosphäre hinterlassen muss. Prüfen Sie, ob das Raster die Strahldichte am Sensor enthält und die Höhe in Metern angegeben ist (HEIGHT), sowie den Wasserdampf (WATER_VAPOUR) oder die Tabelle (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>The spectra keep lines of the air that this atmosphere does not take out. Check the height (HEIGHT), and the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>Die Spektren behalten Linien der Luft, die diese Atmosphäre nicht entfernt. Prüfen Sie die Höhe (HEIGHT) und den Wasserdampf (WATER_VAPOUR) oder die Tabelle (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/scenes/scene_checks.py" />
      <source>tirkit:retrieve and tirkit:fitatmosphere find the air from the scene.</source>
      <translation>tirkit:retrieve und tirkit:fitatmosphere bestimmen die Luft aus der Szene.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The atmosphere has several sources: {names}. Keep one.</source>
      <translation>Die Atmosphäre hat mehrere Quellen: {names}. Behalten Sie eine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The typed atmosphere is used, so these have no effect: {names}.</source>
      <translation>Die eingegebene Atmosphäre wird verwendet, daher haben diese keine Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>Each pixel gets the atmosphere that the USGS has computed for the view from orbit ({names}). To use your own instead, give the water vapour or a profile.</source>
      <translation>Jedes Pixel erhält die Atmosphäre, die der USGS für den Blick aus dem Orbit berechnet hat ({names}). Um stattdessen Ihre eigene zu verwenden, geben Sie den Wasserdampf oder ein Profil an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The USGS's atmosphere of this Level 2 scene is used, so these have no effect: {names}. To use your own instead, give the water vapour (WATER_VAPOUR) or a profile (PROFILE) too.</source>
      <translation>Die USGS-Atmosphäre dieser Level-2-Szene wird verwendet, daher haben diese keine Wirkung: {names}. Um stattdessen Ihre eigene zu verwenden, geben Sie auch den Wasserdampf (WATER_VAPOUR) oder ein Profil an (PROFILE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The USGS's atmosphere of this Level 2 scene cannot be used, and the result can be 10 K off. Put these files into the folder of {name}: {files}.</source>
      <translation>Die USGS-Atmosphäre dieser Level-2-Szene lässt sich nicht verwenden, und das Ergebnis kann um 10 K falsch sein. Legen Sie diese Dateien in den Ordner von {name}: {files}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>The scene's median temperature</source>
      <translation>Mediantemperatur der Szene</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>your atmosphere</source>
      <translation>Ihre Atmosphäre</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>the USGS's Level 2 atmosphere</source>
      <translation>die Level-2-Atmosphäre des USGS</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>To use the USGS's, give no atmosphere, water vapour or profile.</source>
      <translation>Um die des USGS zu verwenden, geben Sie weder Atmosphäre noch Wasserdampf oder Profil an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>These are taken from the flight of {name}: {values}.</source>
      <translation>Diese Werte stammen vom Flug von {name}: {values}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>To use the map's own, leave the height empty.</source>
      <translation>Um die der Karte zu verwenden, lassen Sie die Höhe leer.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>A typed atmosphere needs all three of its numbers. Give {names} too.</source>
      <translation>Eine eingegebene Atmosphäre braucht alle drei Zahlen. Geben Sie auch {names} an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/band_air.py" />
      <source>No real air has a transmittance of {tau:g} with a path radiance of {path:g} and a sky radiance of {sky:g}. The path radiance is the upwelling one, the sky radiance the downwelling one, and both are in W/(m² sr µm).</source>
      <translation>Keine wirkliche Luft hat einen Transmissionsgrad von {tau:g} bei einer Pfadstrahlung von {path:g} und einer Himmelsstrahlung von {sky:g}. Die Pfadstrahlung ist die aufwärts, die Himmelsstrahlung die abwärts gerichtete, beide in W/(m² sr µm).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>No surface of {name} that has an emissivity lies on the map. Check where it lies, and its coordinate system.</source>
      <translation>Keine Oberfläche von {name} mit Emissionsgrad liegt auf der Karte. Prüfen Sie die Lage und das Koordinatensystem.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Emissivity by surface: {classes}.</source>
      <translation>Emissionsgrad nach Oberfläche: {classes}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>These classes of {name} have no emissivity, and are treated as gaps: {classes}. Give each a number or a material (EMISSIVITY_TABLE). The materials are: {materials}.</source>
      <translation>Diese Klassen von {name} haben keinen Emissionsgrad und gelten als Lücken: {classes}. Geben Sie jeder eine Zahl oder ein Material (EMISSIVITY_TABLE). Die Materialien sind: {materials}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>One pixel has an emissivity below {limit:g} ({names}). It mostly mirrors its surroundings, so its temperature means little. QUALITY marks it.</source>
      <translation>Ein Pixel hat einen Emissionsgrad unter {limit:g} ({names}). Es spiegelt vor allem seine Umgebung, daher sagt seine Temperatur wenig aus. QUALITY markiert es.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>{count} pixels have an emissivity below {limit:g} ({names}). They mostly mirror their surroundings, so their temperatures mean little. QUALITY marks them.</source>
      <translation>{count} Pixel haben einen Emissionsgrad unter {limit:g} ({names}). Sie spiegeln vor allem ihre Umgebung, daher sagen ihre Temperaturen wenig aus. QUALITY markiert sie.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>One pixel has no emissivity and is no-data.</source>
      <translation>Ein Pixel hat keinen Emissionsgrad und wird zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>{count} pixels have no emissivity and are no-data.</source>
      <translation>{count} Pixel haben keinen Emissionsgrad und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Surfaces</source>
      <translation>Oberflächen</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>The two changes say how far a surface's temperature would move if its emissivity were 0.01 higher, and if what it reflects were 10 K warmer. Two samples of one material often differ by 0.02.</source>
      <translation>Die beiden Änderungen zeigen, wie weit sich die Temperatur einer Oberfläche verschöbe, wenn ihr Emissionsgrad um 0,01 höher wäre und wenn das, was sie reflektiert, 10 K wärmer wäre. Zwei Proben eines Materials unterscheiden sich oft um 0,02.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Mean</source>
      <translation>Mittelwert</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Change with emissivity, K</source>
      <translation>Änderung mit dem Emissionsgrad, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>Change with surroundings, K</source>
      <translation>Änderung mit der Umgebung, K</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>unreliable</source>
      <translation>unzuverlässig</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>These are the {count} largest classes. SENSITIVITY lists them all.</source>
      <translation>Dies sind die {count} größten Klassen. SENSITIVITY führt alle auf.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/class_results.py" />
      <source>What was used</source>
      <translation>Was verwendet wurde</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>Emissivity: {value:g} in both bands.</source>
      <translation>Emissionsgrad: {value:g} in beiden Kanälen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The emissivity comes from {red} and {near}, as plants, soil, water or snow.</source>
      <translation>Der Emissionsgrad stammt aus {red} und {near}, als Pflanzen, Boden, Wasser oder Schnee.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The scene was taken at night, so its red and near-infrared bands show nothing.</source>
      <translation>Die Szene wurde nachts aufgenommen, daher zeigen ihr roter und ihr nahinfraroter Kanal nichts.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The scene's red and near-infrared bands are not beside it (Landsat's B4 and B5).</source>
      <translation>Der rote und der nahinfrarote Kanal der Szene liegen nicht daneben (B4 und B5 bei Landsat).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>The raster comes with no red and near-infrared bands.</source>
      <translation>Das Raster bringt keinen roten und nahinfraroten Kanal mit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/ground_pair.py" />
      <source>Land half covered by plants is assumed, with emissivities of {first:.3f} and {second:.3f}. Bare ground then comes out 0.5 K or more too cold, and water 1.5 K too warm unless the provider has marked it. Give the emissivity, or an NDVI raster (NDVI).</source>
      <translation>Angenommen wird halb bewachsenes Land mit Emissionsgraden von {first:.3f} und {second:.3f}. Nackter Boden wird dann um 0,5 K oder mehr zu kalt und Wasser um 1,5 K zu warm, sofern der Anbieter es nicht markiert hat. Geben Sie den Emissionsgrad oder ein NDVI-Raster an (NDVI).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>One clear band, at {first:.2f} µm, decides the temperature.</source>
      <translation>Ein klarer Kanal bei {first:.2f} µm bestimmt die Temperatur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>{count} clear bands, from {first:.2f} to {last:.2f} µm, decide the temperature.</source>
      <translation>{count} klare Kanäle von {first:.2f} bis {last:.2f} µm bestimmen die Temperatur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>One pixel is cold (below {temperature:.1f} K at {wavelength:.2f} µm) and is raised by {shift:.2f} K.</source>
      <translation>Ein Pixel ist kalt (unter {temperature:.1f} K bei {wavelength:.2f} µm) und wird um {shift:.2f} K angehoben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>{count} pixels are cold (below {temperature:.1f} K at {wavelength:.2f} µm) and are raised by {shift:.2f} K.</source>
      <translation>{count} Pixel sind kalt (unter {temperature:.1f} K bei {wavelength:.2f} µm) und werden um {shift:.2f} K angehoben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>normal</source>
      <translation>normal</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>transition</source>
      <translation>Übergang</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/nem.py" />
      <source>cold</source>
      <translation>kalt</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>Polishing needs at least {least} adjacent bands, at most {spacing} µm apart. Fewer or broader bands have no lines to remove: use them as they are.</source>
      <translation>Das Glätten braucht mindestens {least} benachbarte Kanäle mit höchstens {spacing} µm Abstand. Wenige oder breite Kanäle zeigen keine Linien, die zu entfernen wären: Verwenden Sie sie unverändert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>One pixel lacks some bands, and is left unpolished.</source>
      <translation>Einem Pixel fehlen Kanäle; es bleibt ungeglättet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/polish.py" />
      <source>{count} pixels lack some bands, and are left unpolished.</source>
      <translation>Bei {count} Pixeln fehlen einige Kanäle; sie bleiben ungeglättet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Pixels of sky, which are no-data: {count} (QUALITY {flag}).</source>
      <translation>Himmelspixel, die leer bleiben: {count} (QUALITY {flag}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Pixels with a mended value: {count} (QUALITY {flag}).</source>
      <translation>Pixel mit einem ersetzten Wert: {count} (QUALITY {flag}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>The atmosphere table has no sky radiance, so the sky is taken as zero. Surfaces then come out too warm, the more so the lower their emissivity.</source>
      <translation>Die Atmosphärentabelle enthält keine Himmelsstrahlung, daher wird diese als null angenommen. Oberflächen fallen dann zu warm aus, umso mehr, je niedriger ihr Emissionsgrad ist.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{method} needs the sky radiance, and the atmosphere table has none. Get it from tirkit:atmosphere, tirkit:panelsky or tirkit:importatmosphere, or use NEM or TES.</source>
      <translation>{method} braucht die Himmelsstrahlung, die in der Atmosphärentabelle fehlt. Ermitteln Sie sie mit tirkit:atmosphere, tirkit:panelsky oder tirkit:importatmosphere, oder verwenden Sie NEM oder TES.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>Retrieved {count} of {total} pixels with data.</source>
      <translation>{count} von {total} Pixeln mit Daten wurden ausgewertet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel could not be retrieved and is no-data.</source>
      <translation>Ein Pixel ließ sich nicht auswerten und wird zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels could not be retrieved and are no-data.</source>
      <translation>{count} Pixel konnten nicht ausgewertet werden und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel is flagged in QUALITY for an impossible emissivity in murky bands only.</source>
      <translation>Ein Pixel ist in QUALITY wegen eines unmöglichen Emissionsgrads nur in trüben Kanälen markiert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels are flagged in QUALITY for an impossible emissivity in murky bands only. If they are many, check the water vapour (WATER_VAPOUR) or the table (ATMOSPHERE).</source>
      <translation>{count} Pixel sind in QUALITY markiert, weil ihr Emissionsgrad nur in trüben Kanälen unmöglich ist. Wenn es viele sind, prüfen Sie den Wasserdampf (WATER_VAPOUR) oder die Tabelle (ATMOSPHERE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>The emissivity is out of range over {share:.0%} of the scene. Unless that is metal or cloud, check the atmosphere (HEIGHT, WATER_VAPOUR, ATMOSPHERE) and the unit (RADIANCE_UNIT).</source>
      <translation>Der Emissionsgrad liegt in {share:.0%} der Szene außerhalb des möglichen Bereichs. Sofern das nicht Metall oder Wolken sind, prüfen Sie die Atmosphäre (HEIGHT, WATER_VAPOUR, ATMOSPHERE) und die Einheit (RADIANCE_UNIT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>One pixel is flagged in QUALITY: {reason}.</source>
      <translation>Ein Pixel ist in QUALITY markiert: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/retrieval.py" />
      <source>{count} pixels are flagged in QUALITY: {reason}.</source>
      <translation>{count} Pixel sind in QUALITY gekennzeichnet: {reason}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected for atmosphere and emissivity. Start from the uncorrected raster, or import the frames with no correction (CORRECTION=0).</source>
      <translation>In {name} sind Atmosphäre und Emissionsgrad bereits korrigiert. Gehen Sie vom unkorrigierten Raster aus oder importieren Sie die Bilder ohne Korrektur (CORRECTION=0).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} seems to be a copy of a map that is already corrected, and is now corrected again. Start from the uncorrected raster (INPUT).</source>
      <translation>{name} scheint die Kopie einer bereits korrigierten Karte zu sein und wird nun erneut korrigiert. Gehen Sie vom unkorrigierten Raster aus (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>Transmittance {tau:.4f}; path radiance {path:.4f} and sky {sky:.4f} {unit}.</source>
      <translation>Transmissionsgrad {tau:.4f}; Pfadstrahlung {path:.4f} und Himmelsstrahlung {sky:.4f} {unit}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected for the atmosphere, so it is too late for the camera's gain and bias. Leave them at 1 and 0.</source>
      <translation>{name} ist bereits atmosphärenkorrigiert, daher lassen sich Gain und Offset der Kamera nicht mehr anwenden. Belassen Sie sie auf 1 und 0.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{name} is already corrected by the USGS, so it is written as it is, and the atmosphere and the emissivity have no effect. To correct the scene yourself, pick the file that ends in ST_TRAD (INPUT).</source>
      <translation>{name} ist vom USGS bereits korrigiert und wird daher unverändert geschrieben; Atmosphäre und Emissionsgrad haben keine Wirkung. Um die Szene selbst zu korrigieren, wählen Sie die Datei, die auf ST_TRAD endet (INPUT).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>No pixel has an emissivity. Check that its raster overlaps the input, and its CRS.</source>
      <translation>Kein Pixel hat einen Emissionsgrad. Prüfen Sie das KBS des zugehörigen Rasters und ob es die Eingabe überlappt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>Every pixel is darker than the air alone. Check the unit and the atmosphere.</source>
      <translation>Jedes Pixel ist dunkler als die Luft allein. Prüfen Sie die Einheit und die Atmosphäre.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>No pixel has a sky view. Check that its raster overlaps the input, and its CRS.</source>
      <translation>Kein Pixel hat eine Himmelssicht. Prüfen Sie, ob ihr Raster die Eingabe überlappt, und sein KBS.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{share:.1%} of the pixels have no sky view, and are taken as open ground.</source>
      <translation>{share:.1%} der Pixel haben keine Himmelssicht und gelten als offenes Gelände.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixel has no atmosphere and is no-data.</source>
      <translation>{count} Pixel hat keine Atmosphäre und erhält den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixels have no atmosphere and are no-data.</source>
      <translation>{count} Pixel haben keine Atmosphäre und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>One pixel is darker than the air alone and is no-data.</source>
      <translation>Ein Pixel ist dunkler als die Luft allein und wird zum Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/singleband.py" />
      <source>{count} pixels are darker than the air alone and are no-data.</source>
      <translation>{count} Pixel sind dunkler als die Luft allein und erhalten den Leerwert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/sky_view.py" />
      <source>{name} is not georeferenced, so the size of its cells is unknown. Georeference it (SURFACE_MODEL).</source>
      <translation>{name} ist nicht georeferenziert, daher ist die Größe seiner Zellen unbekannt. Georeferenzieren Sie es (SURFACE_MODEL).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/sky_view.py" />
      <source>The sky view comes from {name}, in cells of {size:.2f} m and out to {reach:.0f} m.</source>
      <translation>Die Himmelssicht stammt aus {name}, in Zellen von {size:.2f} m und bis {reach:.0f} m weit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/smoothness.py" />
      <source>{method} needs at least {least} usable bands, at most {spacing} µm apart, and has {count}. For few or broad bands, use TES or NEM.</source>
      <translation>{method} braucht mindestens {least} nutzbare Kanäle mit höchstens {spacing} µm Abstand, hat aber {count}. Verwenden Sie bei wenigen oder breiten Kanälen TES oder NEM.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/smoothness.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, decide the temperature. The filter spans {width} bands.</source>
      <translation>{count} Kanäle von {first:.2f} bis {last:.2f} µm bestimmen die Temperatur. Der Filter umfasst {width} Kanäle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>cloud</source>
      <translation>Wolke</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>edge of a cloud</source>
      <translation>Wolkenrand</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>shadow of a cloud</source>
      <translation>Wolkenschatten</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>unlike clear air</source>
      <translation>untypisch für klare Luft</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>interpolated by the provider</source>
      <translation>vom Anbieter interpoliert</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The bands are too wide for a split window. Check their widths.</source>
      <translation>Die Kanäle sind für ein Split-Window zu breit. Prüfen Sie ihre Breiten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>{sensor} is no satellite, but its view is taken to pass through the whole atmosphere. For an aircraft, use the recommended retrieval (retrieve).</source>
      <translation>{sensor} ist kein Satellit, doch sein Blick wird durch die ganze Atmosphäre gerechnet. Verwenden Sie für ein Flugzeug das empfohlene Verfahren (retrieve).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clear air holds {water:g} cm of water vapour. 10 mm is 1 (WATER_VAPOUR).</source>
      <translation>Keine klare Luft enthält {water:g} cm Wasserdampf. 10 mm sind 1 (WATER_VAPOUR).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The view is too slanted for a split window. Check VIEW_ANGLE.</source>
      <translation>Der Blick ist für ein Split-Window zu schräg. Prüfen Sie VIEW_ANGLE.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>Each pixel's view angle comes from {name}.</source>
      <translation>Der Blickwinkel jedes Pixels stammt aus {name}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The view angles are not beside the scene, so any of {sensor}'s is allowed for. For a small area, you can give its own (VIEW_ANGLE).</source>
      <translation>Die Blickwinkel liegen nicht neben der Szene, daher wird jeder von {sensor} eingerechnet. Für ein kleines Gebiet können Sie dessen Winkel angeben (VIEW_ANGLE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clouds are marked. If there are any, give a mask (MASK).</source>
      <translation>Es sind keine Wolken markiert. Falls es welche gibt, geben Sie eine Maske an (MASK).</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The scene has no flags for them, so these have no effect: {names}.</source>
      <translation>Die Szene hat dafür keine Markierungen, daher haben diese keine Wirkung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>No clear pixel is left. Check the mask, or pick a scene with less cloud.</source>
      <translation>Kein wolkenfreies Pixel bleibt übrig. Prüfen Sie die Maske, oder wählen Sie eine Szene mit weniger Wolken.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>Cloud, which is left out, covers {cloud:.0%}. Its edges cover {cloud_edge:.0%} and its shadows {shadow:.0%}.</source>
      <translation>Wolken, die ausgelassen werden, bedecken {cloud:.0%}. Ihre Ränder bedecken {cloud_edge:.0%} und ihre Schatten {shadow:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>The red and near-infrared bands have no data for {share:.0%} of the pixels, where land half covered by plants is assumed.</source>
      <translation>Der rote und der nahinfrarote Kanal haben für {share:.0%} der Pixel keine Daten; dort wird halb bewachsenes Land angenommen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>{share:.0%} of the pixels are mostly bare, and are taken for soil. Rock, roofs and roads among them come out too cold, by more than their uncertainty says, unless you give their emissivity.</source>
      <translation>{share:.0%} der Pixel sind überwiegend unbewachsen und gelten als Boden. Fels, Dächer und Straßen darunter fallen zu kalt aus, und zwar um mehr als ihre Unsicherheit angibt, sofern Sie nicht ihren Emissionsgrad angeben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/split_window.py" />
      <source>In {share:.0%} of the pixels, the two bands differ as no clear air would make them, and QUALITY marks them. That is cloud, dust or fire, unless the bands, their unit or the water vapour are wrong.</source>
      <translation>In {share:.0%} der Pixel unterscheiden sich die beiden Kanäle so, wie es keine klare Luft bewirkt, und QUALITY markiert sie. Das sind Wolken, Staub oder Feuer, sofern nicht die Kanäle, ihre Einheit oder der Wasserdampf falsch sind.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/surfaces.py" />
      <source>The sky is replaced by the reflected temperature of {value:.1f} °C.</source>
      <translation>Der Himmel wird durch die reflektierte Temperatur von {value:.1f} °C ersetzt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/surfaces.py" />
      <source>What hides the sky is taken to radiate at {value:.1f} °C.</source>
      <translation>Was den Himmel verdeckt, strahlt der Annahme nach mit {value:.1f} °C.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>TES needs at least {least} usable bands, and has {count}. Use NEM or the single-band correction.</source>
      <translation>TES braucht mindestens {least} nutzbare Kanäle, hat aber {count}. Verwenden Sie NEM oder die Einkanalkorrektur.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>The TES curves are made for bands from 8 to 12 µm. These cover only part of that.</source>
      <translation>Die TES-Kurven gelten für Kanäle von 8 bis 12 µm. Diese Kanäle decken nur einen Teil davon ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/temperature/tes.py" />
      <source>{count} bands, from {first:.2f} to {last:.2f} µm, give the contrast. Curve: {curve}.</source>
      <translation>{count} Kanäle von {first:.2f} bis {last:.2f} µm liefern den Kontrast. Kurve: {curve}.</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>vegetation or water</source>
      <translation>Vegetation oder Wasser</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>silica</source>
      <translation>Kieselsäure</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>feldspar</source>
      <translation>Feldspat</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>clay and mica</source>
      <translation>Ton und Glimmer</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>mafic</source>
      <translation>mafisch</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>carbonate</source>
      <translation>Karbonat</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>sulphate</source>
      <translation>Sulfat</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>urban</source>
      <translation>städtisch</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>oxide</source>
      <translation>Oxid</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>zeolite</source>
      <translation>Zeolith</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>other silicate</source>
      <translation>anderes Silikat</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>phosphate</source>
      <translation>Phosphat</translation>
    </message>
    <message>
      <location filename="../core/materials/groups.py" />
      <source>other</source>
      <translation>Sonstiges</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>The library has no material "{name}".</source>
      <translation>Die Bibliothek enthält kein Material „{name}“.</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>Did you mean {meant}?</source>
      <translation>Meinten Sie {meant}?</translation>
    </message>
    <message>
      <location filename="../core/materials/library.py" />
      <source>Separate names with commas, and choose from: {names}.</source>
      <translation>Trennen Sie die Namen mit Kommas und wählen Sie aus: {names}.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/features.py" />
      <source>OpenCV is not installed. TIRkit finds tie points without it.</source>
      <translation>OpenCV ist nicht installiert. TIRkit findet Verknüpfungspunkte auch ohne es.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>No two frames are joined by enough tie points that fit. Use the tie points made from this index, and frames that overlap by 60 % or more.</source>
      <translation>Keine zwei Bilder sind durch genügend passende Verknüpfungspunkte verbunden. Verwenden Sie die aus diesem Index erzeugten Verknüpfungspunkte und Bilder mit mindestens 60 % Überlappung.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>The frames' positions lie within {spread:.1f} m, which gives the block no scale. Use frames from a moving camera, and check their GPS positions.</source>
      <translation>Die Positionen der Bilder liegen innerhalb von {spread:.1f} m, was dem Block keinen Maßstab gibt. Verwenden Sie Bilder einer bewegten Kamera und prüfen Sie ihre GPS-Positionen.</translation>
    </message>
    <message>
      <location filename="../core/photogrammetry/orientation.py" />
      <source>The control points lie {distance:.0f} m from where the frames see them. Check the CRS in the file's first line, and that easting comes before northing.</source>
      <translation>Die Passpunkte liegen {distance:.0f} m von dort entfernt, wo die Bilder sie zeigen. Prüfen Sie das KBS in der ersten Zeile der Datei und ob der Rechtswert vor dem Hochwert steht.</translation>
    </message>
    <message>
      <location filename="../core/radiometry/bands.py" />
      <source>Each band needs a centre, and a width above zero and below its centre. Check the band widths and their unit.</source>
      <translation>Jeder Kanal braucht eine Zentralwellenlänge und eine Breite, die größer als null und kleiner als diese ist. Prüfen Sie die Kanalbreiten und ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../core/radiometry/planck.py" />
      <source>The radiance has {found} bands where {expected} are needed. Put the bands first.</source>
      <translation>Die Strahldichte hat {found} Kanäle, nötig sind {expected}. Stellen Sie die Kanäle an die erste Stelle.</translation>
    </message>
    <message>
      <location filename="../core/separation/nem.py" />
      <source>No usable band lies in the chosen wavelength range. The usable bands span {first:.2f}-{last:.2f} µm: give a range within that, in µm.</source>
      <translation>Im gewählten Wellenlängenbereich liegt kein nutzbarer Kanal. Die nutzbaren Kanäle umfassen {first:.2f}-{last:.2f} µm: Geben Sie einen Bereich darin an, in µm.</translation>
    </message>
    <message>
      <location filename="../core/sources.py" />
      <source>{quantity}: two sources disagree. Used: {used} ({used_source}). Not used: {other} ({other_source}). {remedy}</source>
      <translation>{quantity}: Zwei Quellen widersprechen sich. Verwendet: {used} ({used_source}). Nicht verwendet: {other} ({other_source}). {remedy}</translation>
    </message>
    <message>
      <location filename="../gui/applicable.py" />
      <source>Choose a layer of ground plots, or press New to make one.</source>
      <translation>Wählen Sie einen Layer mit Messflächen, oder legen Sie mit „Neu“ einen an.</translation>
    </message>
    <message>
      <location filename="../gui/applicable.py" />
      <source>Choose the layer of plots, roofs or trees under Zones.</source>
      <translation>Wählen Sie unter „Zonen“ den Layer der Parzellen, Dächer oder Bäume.</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>TIRkit panel</source>
      <translation>TIRkit-Bedienfeld</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>Open a model in the designer</source>
      <translation>Modell im Modellentwurf öffnen</translation>
    </message>
    <message>
      <location filename="../gui/desktop.py" />
      <source>This QGIS lets no plugin open the designer. Choose Processing › Model Designer, and open this copy there: {path}</source>
      <translation>Dieses QGIS lässt keine Erweiterung den Modellentwurf öffnen. Wählen Sie Verarbeitung › Modellentwurf und öffnen Sie dort diese Kopie: {path}</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>Install {name} ({licence})</source>
      <translation>{name} installieren ({licence})</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>These DJI frames need {name} {version}, free software by another author under the {licence} licence. The button downloads it from PyPI (0.3 MB) into your QGIS profile, and changes nothing else.</source>
      <translation>Diese DJI-Bilder benötigen {name} {version}, freie Software eines anderen Autors unter der Lizenz {licence}. Die Schaltfläche lädt sie von PyPI (0,3 MB) in Ihr QGIS-Profil und ändert sonst nichts.</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>Downloading {name}…</source>
      <translation>{name} wird heruntergeladen…</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>{name} could not be downloaded ({reason}). Nothing was changed. Check the network connection and the proxy in QGIS's options, and try again.</source>
      <translation>{name} konnte nicht heruntergeladen werden ({reason}). Es wurde nichts geändert. Prüfen Sie die Netzwerkverbindung und den Proxy in den Optionen von QGIS und versuchen Sie es erneut.</translation>
    </message>
    <message>
      <location filename="../gui/dji_button.py" />
      <source>DJI frames can now be read.</source>
      <translation>DJI-Bilder können jetzt gelesen werden.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>These plots calibrated the map, so they cannot check it. Use other plots.</source>
      <translation>Diese Messflächen haben die Karte kalibriert und können sie daher nicht prüfen. Verwenden Sie andere.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The command is on the clipboard.</source>
      <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The command is on the clipboard. It reads the file, without the CRS or no-data values that are set on the layer.</source>
      <translation>Der Befehl ist in der Zwischenablage. Er liest die Datei ohne das KBS und die Leerwerte, die am Layer eingestellt sind.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Check plots</source>
      <translation>Kontrollflächen</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Click each plot on the map and type its temperature. Then press Run.</source>
      <translation>Klicken Sie jede Messfläche in der Karte an und geben Sie ihre Temperatur ein. Starten Sie dann den Lauf.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>No result of TIRkit's is temporary.</source>
      <translation>Kein Ergebnis von TIRkit ist temporär.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>Save results in</source>
      <translation>Speichern in</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>{count} layer is saved in {folder}.</source>
      <translation>{count} Layer ist in {folder} gespeichert.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>{count} layers are saved in {folder}.</source>
      <translation>{count} Layer sind in {folder} gespeichert.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>The scene does not show the water vapour, so it is left as it was.</source>
      <translation>Die Szene zeigt den Wasserdampf nicht; er bleibt daher unverändert.</translation>
    </message>
    <message>
      <location filename="../gui/dock.py" />
      <source>This is brightness temperature. For emissivity, run "{step}" on it.</source>
      <translation>Dies ist Helligkeitstemperatur. Führen Sie für den Emissionsgrad „{step}“ darauf aus.</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Run</source>
      <translation>Starten</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Open the last run's report</source>
      <translation>Den Bericht des letzten Laufs öffnen</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Save results</source>
      <translation>Ergebnisse speichern</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Save the temporary results in a folder, with their metadata and styles</source>
      <translation>Die temporären Ergebnisse mit Metadaten und Stilen in einem Ordner speichern</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Copy command</source>
      <translation>Befehl kopieren</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Copy this run as a qgis_process command</source>
      <translation>Diesen Lauf als qgis_process-Befehl kopieren</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Open the manual</source>
      <translation>Das Handbuch öffnen</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../gui/footer.py" />
      <source>Next: {step}</source>
      <translation>Weiter: {step}</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>A radiance cube, an emissivity cube, or a thermal mosaic</source>
      <translation>Ein Strahldichtewürfel, ein Emissionsgradwürfel oder ein Thermalmosaik</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Clear it to go back to the layers of the map</source>
      <translation>Leeren Sie das Feld, um zu den Layern der Karte zurückzukehren</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Start from a camera's own files</source>
      <translation>Mit den Dateien einer Kamera beginnen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>A folder of frames, or of a satellite scene…</source>
      <translation>Ein Ordner mit Bildern oder einer Satellitenszene…</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>One image, temperature matrix or archive…</source>
      <translation>Ein Bild, eine Temperaturmatrix oder ein Archiv…</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Sample</source>
      <translation>Beispiel</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Load a simulated scene to try things on</source>
      <translation>Simulierte Szene zum Ausprobieren laden</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Looking down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Horizontal</source>
      <translation>Horizontal</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>From a raster</source>
      <translation>Aus Raster</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>View</source>
      <translation>Blick</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Flight height</source>
      <translation>Flughöhe</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Distance</source>
      <translation>Entfernung</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Ranges</source>
      <translation>Entfernungen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Or an IGM or GLT</source>
      <translation>Oder IGM bzw. GLT</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Field of view</source>
      <translation>Sichtfeld</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>automatic</source>
      <translation>automatisch</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>From the scene</source>
      <translation>Aus der Szene</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Set the water vapour to what the cube's spectra show</source>
      <translation>Den Wasserdampf auf den Wert setzen, den die Spektren des Würfels zeigen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Water vapour</source>
      <translation>Wasserdampf</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>off</source>
      <translation>aus</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Cold pixels</source>
      <translation>Kalte Pixel</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Air temperature</source>
      <translation>Lufttemperatur</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Humidity</source>
      <translation>Luftfeuchte</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Ground elevation</source>
      <translation>Geländehöhe</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>optional</source>
      <translation>optional</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>New</source>
      <translation>Neu</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Make a layer of ground plots, and start adding points to it</source>
      <translation>Einen Layer für Messflächen anlegen und Punkte darin erfassen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Radiometer, emissivity 1</source>
      <translation>Radiometer, Emissionsgrad 1</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>True surface temperature</source>
      <translation>Wahre Oberflächentemperatur</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Margin</source>
      <translation>Rand</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Sensor and unit</source>
      <translation>Sensor und Einheit</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Wavelength</source>
      <translation>Wellenlänge</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Camera bias</source>
      <translation>Kamera-Offset</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Off nadir</source>
      <translation>Nadirwinkel</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Surface classes</source>
      <translation>Oberflächenklassen</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>Geoid height</source>
      <translation>Geoidhöhe</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>On the left</source>
      <translation>Links</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>On the right</source>
      <translation>Rechts</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>First column</source>
      <translation>Erste Spalte</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>temporary</source>
      <translation>temporär</translation>
    </message>
    <message>
      <location filename="../gui/form.py" />
      <source>not set</source>
      <translation>nicht gesetzt</translation>
    </message>
    <message>
      <location filename="../gui/plots_layer.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../gui/plots_layer.py" />
      <source>Temperature (°C)</source>
      <translation>Temperatur (°C)</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Add a thermal raster to the map, open a folder of frames, or try the sample.</source>
      <translation>Fügen Sie der Karte ein Thermalraster hinzu, öffnen Sie einen Ordner mit Bildern oder probieren Sie das Beispiel aus.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>A folder of frames. They give the height; you give the weather.</source>
      <translation>Ein Ordner mit Bildern. Sie liefern die Flughöhe; geben Sie das Wetter an.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>No step starts from this layer. Pick a temperature or radiance raster.</source>
      <translation>Von diesem Layer geht kein Schritt aus. Wählen Sie ein Raster mit Temperatur oder Strahldichte.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Scan lines. Give their navigation, unless the file has its own geolocation.</source>
      <translation>Scanzeilen. Geben Sie ihre Navigation an, sofern die Datei keine eigene Geolokation hat.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Reading…</source>
      <translation>Wird gelesen…</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>The scene's own atmosphere is used unless you give the water vapour.</source>
      <translation>Solange Sie keinen Wasserdampf angeben, gilt die eigene Atmosphäre der Szene.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Typical here: {water} cm</source>
      <translation>Hier typisch: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>From air temperature and humidity: {water} cm</source>
      <translation>Aus Lufttemperatur und Feuchte: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Fitted to the scene: {water} cm</source>
      <translation>An die Szene angepasst: {water} cm</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Use</source>
      <translation>Nutzen</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>Slide to see which pixels count as cold.</source>
      <translation>Der Regler zeigt, welche Pixel als kalt gelten.</translation>
    </message>
    <message>
      <location filename="../gui/previewer.py" />
      <source>{share} % of the pixels count as cold.</source>
      <translation>{share} % der Pixel gelten als kalt.</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>{count} bands, {first:.1f}-{last:.1f} µm</source>
      <translation>{count} Kanäle, {first:.1f}-{last:.1f} µm</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Radiance</source>
      <translation>Strahldichte</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Sensor not stated</source>
      <translation>Sensor unbekannt</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>One band</source>
      <translation>Ein Kanal</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>Two thermal bands measure the air, so no weather is needed.</source>
      <translation>Zwei Thermalkanäle messen die Luft, daher ist kein Wetter nötig.</translation>
    </message>
    <message>
      <location filename="../gui/previews.py" />
      <source>That point is outside the layer.</source>
      <translation>Der Punkt liegt außerhalb des Layers.</translation>
    </message>
    <message>
      <location filename="../gui/results.py" />
      <source>The edits of {name} cannot be saved. Save or discard them first.</source>
      <translation>Die Änderungen an {name} lassen sich nicht speichern. Speichern oder verwerfen Sie sie zuerst.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pixel</source>
      <translation>Pixel</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel</source>
      <translation>Pixel wählen</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Closest material</source>
      <translation>Ähnlichstes Material</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>No comparison</source>
      <translation>Kein Vergleich</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>A spectrum of the built-in library to compare with</source>
      <translation>Ein Spektrum der eingebauten Bibliothek zum Vergleich</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Keep</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Keep this spectrum in the plot, to compare others with</source>
      <translation>Dieses Spektrum im Diagramm behalten, um andere damit zu vergleichen</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Clear</source>
      <translation>Leeren</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Remove the spectra that were kept</source>
      <translation>Die behaltenen Spektren entfernen</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map to see its temperature.</source>
      <translation>Wählen Sie ein Pixel in der Karte, um seine Temperatur zu sehen.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map to see its spectrum.</source>
      <translation>Wählen Sie ein Pixel in der Karte, um sein Spektrum zu sehen.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Pick a pixel on the map. Then turn the water vapour until the narrow lines in its emissivity vanish.</source>
      <translation>Wählen Sie ein Pixel auf der Karte. Ändern Sie dann den Wasserdampf, bis die schmalen Linien im Emissionsgrad verschwinden.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>The atmosphere is plotted here.</source>
      <translation>Hier wird die Atmosphäre dargestellt.</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>path</source>
      <translation>Pfad</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>cold pixel: Run raises its temperature</source>
      <translation>kaltes Pixel: „Starten“ hebt die Temperatur an</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>At the sensor</source>
      <translation>Am Sensor</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Leaving the ground</source>
      <translation>Am Boden</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>Blackbody at that temperature</source>
      <translation>Schwarzkörper, gleich warm</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>measured</source>
      <translation>gemessen</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>blackbody</source>
      <translation>Schwarzkörper</translation>
    </message>
    <message>
      <location filename="../gui/spectra.py" />
      <source>pixel</source>
      <translation>Pixel</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Recommended</source>
      <translation>Empfohlen</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>retrieved</source>
      <translation>ausgewertet</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Identify materials</source>
      <translation>Materialien bestimmen</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>materials</source>
      <translation>Materialien</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Map the flight</source>
      <translation>Flug kartieren</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Correct for the air</source>
      <translation>Atmosphäre korrigieren</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>corrected</source>
      <translation>korrigiert</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Correct with two bands</source>
      <translation>Mit zwei Kanälen korrigieren</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Calibrate: offset, slope</source>
      <translation>Kalibrieren: Versatz, Neigung</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>levelled</source>
      <translation>nivelliert</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Calibrate: offset, gain</source>
      <translation>Kalibrieren: Versatz, Faktor</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>calibrated</source>
      <translation>kalibriert</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Check with other plots</source>
      <translation>Mit anderen Messflächen prüfen</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>checked</source>
      <translation>geprüft</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>plots</source>
      <translation>Parzellen</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>Put on the map</source>
      <translation>Auf die Karte bringen</translation>
    </message>
    <message>
      <location filename="../gui/steps.py" />
      <source>geocoded</source>
      <translation>geokodiert</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Check report</source>
      <translation>Prüfbericht</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Cube to temperature and minerals</source>
      <translation>Vom Würfel zu Temperatur und Mineralen</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Fits the air to the scene, retrieves it, and maps its minerals.</source>
      <translation>Passt die Luft an die Szene an, wertet sie aus und kartiert ihre Minerale.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the height and the ground elevation. For a scan from a tripod, give the distance or a raster of ranges in place of the height. The rest comes from the cube.</source>
      <translation>Geben Sie die Höhe und die Geländehöhe an. Für einen Scan vom Stativ geben Sie statt der Höhe die Entfernung oder ein Raster der Entfernungen an. Der Rest stammt aus dem Würfel.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Atmosphere report</source>
      <translation>Atmosphärenbericht</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Materials report</source>
      <translation>Materialbericht</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Spectral angles</source>
      <translation>Spektralwinkel</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Materials by spectral angle</source>
      <translation>Materialien nach Spektralwinkel</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>NEM with known air, and minerals</source>
      <translation>NEM mit bekannter Luft, und Minerale</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Runs the built-in atmosphere, NEM with cold pixels, and the mineral map.</source>
      <translation>Berechnet die eingebaute Atmosphäre, NEM mit kalten Pixeln und die Mineralkarte.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the height, the ground elevation and the water vapour. Cold-pixel processing is on: set its threshold to 0 if the scene has cold water, shade or snow.</source>
      <translation>Geben Sie Flughöhe, Geländehöhe und Wasserdampf an. Die Behandlung kalter Pixel ist eingeschaltet: Setzen Sie ihren Schwellenwert auf 0, wenn die Szene kaltes Wasser, Schatten oder Schnee enthält.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>NEM with cold pixels</source>
      <translation>NEM mit kalten Pixeln</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>In-scene atmosphere and DEFILTE</source>
      <translation>Atmosphäre aus der Szene und DEFILTE</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Takes the path from the scene (STAC), adds the sky, and runs DEFILTE.</source>
      <translation>Bestimmt den Pfad aus der Szene (STAC), ergänzt den Himmel und führt DEFILTE aus.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>The scene needs cool and warm vegetation or water. The sky comes from a reflecting panel if you outline one, and otherwise from the conditions.</source>
      <translation>Die Szene braucht kühle und warme Vegetations- oder Wasserflächen. Der Himmel stammt von einer reflektierenden Tafel, wenn Sie eine umranden, sonst aus den Bedingungen.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>STAC draws temperatures towards the air's, the more so the higher the flight.</source>
      <translation>STAC verschiebt die Temperaturen zur Lufttemperatur hin, umso stärker, je höher der Flug.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Path from the scene (STAC)</source>
      <translation>Pfad aus der Szene (STAC)</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Sky</source>
      <translation>Himmel</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Flight line with ARTEMISS and a check</source>
      <translation>Fluglinie mit ARTEMISS und Prüfung</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Finds the view geometry, runs ARTEMISS, and checks it against the ground.</source>
      <translation>Bestimmt die Blickgeometrie, führt ARTEMISS aus und prüft das Ergebnis mit Bodenmessungen.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Each pixel gets the atmosphere of its own view angle and height. Give the flight altitude or a navigation table, and the water vapour. Without ground readings, the check is left out.</source>
      <translation>Jedes Pixel erhält die Atmosphäre seines eigenen Blickwinkels und seiner Höhe. Geben Sie die Flughöhe oder eine Navigationstabelle und den Wasserdampf an. Ohne Bodenmessungen entfällt die Prüfung.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Check</source>
      <translation>Prüfung</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Flight line to geocoded maps</source>
      <translation>Von der Fluglinie zu geokodierten Karten</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Turns a raw line into maps of temperature, emissivity and materials.</source>
      <translation>Macht aus einer rohen Fluglinie Karten von Temperatur, Emissionsgrad und Materialien.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Give the line's navigation, an elevation model and the sensor's field of view. The air is fitted to the scene, each pixel gets that of its own view, and the results are then put on the map.</source>
      <translation>Geben Sie die Navigation der Linie, ein Höhenmodell und das Sichtfeld des Sensors an. Die Luft wird an die Szene angepasst, jedes Pixel erhält die seiner eigenen Blickrichtung, und die Ergebnisse werden dann auf die Karte gebracht.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the temperature</source>
      <translation>Temperatur geokodieren</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the emissivity</source>
      <translation>Emissionsgrad geokodieren</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Geocode the materials</source>
      <translation>Materialien geokodieren</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Calibrate a mosaic and check it</source>
      <translation>Mosaik kalibrieren und prüfen</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Corrects a mosaic with blackbody and ground readings, then checks it.</source>
      <translation>Korrigiert ein Mosaik mit Schwarzkörper- und Bodenmessungen und prüft es anschließend.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>The camera's gain and bias come from its blackbody readings, and the atmosphere from the ground plots. Keep other plots apart for the check.</source>
      <translation>Gain und Offset der Kamera stammen aus ihren Schwarzkörpermessungen, die Atmosphäre aus den Messflächen am Boden. Halten Sie weitere Messflächen für die Prüfung zurück.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Without blackbody readings or check plots, that step is left out.</source>
      <translation>Ohne Schwarzkörpermessungen oder Prüfflächen entfällt der jeweilige Schritt.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Blackbody readings</source>
      <translation>Schwarzkörpermessungen</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Camera gain and bias</source>
      <translation>Kamera-Gain und -Offset</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Blackbody report</source>
      <translation>Schwarzkörperbericht</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Calibration report</source>
      <translation>Kalibrierbericht</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Plots that take no part in the calibration.</source>
      <translation>Messflächen, die nicht in die Kalibrierung eingehen.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Their temperature field</source>
      <translation>Deren Temperaturfeld</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Frames to a corrected mosaic</source>
      <translation>Von Bildern zum korrigierten Mosaik</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Turns a folder of drone frames into a map of surface temperature.</source>
      <translation>Erzeugt aus einem Ordner mit Drohnenbildern eine Karte der Oberflächentemperatur.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>It imports, selects and orients the frames, blends them, and corrects for the air and the emissivity. Give the air temperature and the humidity. The frames need GPS positions, from which the height is found.</source>
      <translation>Es importiert die Bilder, wählt sie aus, orientiert und überblendet sie und korrigiert Luft und Emissionsgrad. Geben Sie die Lufttemperatur und die Luftfeuchte an. Die Bilder brauchen GPS-Positionen, aus denen die Höhe bestimmt wird.</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Import frames</source>
      <translation>Bilder importieren</translation>
    </message>
    <message>
      <location filename="../scripts/build_models.py" />
      <source>Orientation report</source>
      <translation>Orientierungsbericht</translation>
    </message>
  </context>
</TS>
