<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: written by a language model and not reviewed by a native speaker. -->
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>TIRkit</name>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Atmosphere from conditions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Computes transmittance, path radiance and sky radiance for a sensor's bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>It follows the radiation layer by layer through line-by-line absorption of water vapour, carbon dioxide, ozone and the trace gases, for a clear sky with 30 km of visibility. No other software is needed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>The bands come from a raster, a sensor preset or a band table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Spectrum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>The same columns from 7 to 14 µm, every 1 nm and 2 nm wide.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Plots of the spectra and the band values.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/atmosphere.py" />
      <source>Water vapour (cm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Brightness temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>Gives, for each band, the temperature of a blackbody with the same radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>It is a quick check of a cube's calibration and unit. It is not the surface temperature: neither atmosphere nor emissivity is corrected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/brightnesstemperature.py" />
      <source>One band for each band of the cube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Compensate for the atmosphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Removes what the air between ground and sensor absorbs and emits.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>The result is the radiance that leaves the surface, (L − Lp) / τ, which still holds the reflected sky. The retrievals do this themselves; given this result, they correct only for the sky.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>Surface-leaving radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/compensate.py" />
      <source>In W/(m² sr µm). Bad and opaque bands are no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Temperature and emissivity (NEM)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Turns a radiance cube into surface temperature and emissivity in one step.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>The normalised emissivity method (Schläpfer 2022) assumes that every surface reaches the highest emissivity in one of the clear bands. It is fast, and forgives an uncertain atmosphere. A surface that falls short comes out too cold, by about 0.5 K for each 0.01; bare metal by tens of kelvin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Give an atmosphere table, or the conditions: above all the height, the ground elevation and the water vapour.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel processing takes unusually dark pixels for metal or glass and raises them to the scene's mean temperature. It is off by default because it also warms what is truly cold, such as water, shade and snow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Highest emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>About 0.99 for water and vegetation, and 0.96 to 0.97 for rock and soil.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel threshold (0 = off)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Pixels whose radiance at 10.1 µm is below this share of the scene's median count as cold; 0.75 to 0.85 suits towns. Off by default, because it also warms what is truly cold.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Only bands in this range decide the temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Least relative transmittance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Bands with this share of the best band's transmittance decide the temperature. Those up to 0.15 below it count only if they are clearly warmer, because murky bands carry more of the atmosphere's error.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>Cold-pixel mask</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/nem.py" />
      <source>200 for cold pixels, 100 for their neighbours, 0 for the rest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Sample scene</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Simulates a radiance cube whose true temperature and emissivity are known.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The invented landscape has forest, fields, a river, a road, two metal roofs and a quarry of quartz, kaolinite and calcite. Use it to learn the tools, or to see what a sensor could achieve in given conditions. It shares the built-in atmosphere with the retrievals, so real scenes are harder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Default (Specim OWL)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Size (pixels)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The width and height of the scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Noise (W/(m² sr µm))</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The standard deviation added to each value; 0.02 is about 0.13 K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Random seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>The same seed gives the same scene.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>Radiance cube</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>At the sensor, in W/(m² sr µm).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>What a retrieval should find.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/samplescene.py" />
      <source>True emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Atmosphere table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>From any algorithm of the Atmosphere group. Empty: computed from the conditions below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>Transmittance, path radiance and sky for each band. Every retrieval accepts it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/atmosphere.py" />
      <source>The atmosphere table is used, so these have no effect: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Prepare</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Atmosphere</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Temperature and emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Calibrate and check</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Materials</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Orthophotos</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>thermal,infrared,temperature,emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>There is no parameter {name}; it is ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/base.py" />
      <source>Cancelled. No output was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>There is no parameter {name}. Did you mean {meant}?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) is missing. Give it a value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>{label} ({name}) cannot be "{value}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give a number from {low:g} to {high:g}, with a point as the decimal mark.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Give one of these numbers: {options}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/checks.py" />
      <source>Check that it exists and is of the right kind.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude summer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Midlatitude winter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Tropical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>US standard</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic summer</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Subarctic winter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Precipitable water above the site; 10 mm or 10 kg/m² is 1 cm. It matters more than any other condition. Empty: from the profile or the humidity, or else typical for the climate and elevation.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Ground elevation (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Above sea level. Empty: the profile's lowest level, or else 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Height above ground (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Of the sensor, up to orbit. Empty: a satellite's orbit, or else 100 m.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Climate</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The model atmosphere that stands in for whatever you have not measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Air temperature (°C)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>At the ground during the flight. Empty: from the profile or the climate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Relative humidity (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>At the ground during the flight. Give the air temperature with it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Atmospheric profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>A radiosonde or reanalysis table with altitude_m, pressure_hpa, temperature_k or temperature_c, and h2o_ppmv or relative_humidity. It is scaled to the water vapour if you give that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>View angle (°)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Off nadir, at the sensor: 0 looks straight down.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Horizontal distance (m)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>For a view along the ground, as from a tripod. It replaces height and view angle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>Sky view factor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>The share of a surface's surroundings that is clear sky: 1 for open level ground, 0.5 for a wall or rock face, 0 under low cloud. The rest radiates at air temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/conditions.py" />
      <source>No height was given, so {height:g} m is assumed.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>{sensor} (nominal)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Sensor</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Needed only if the raster does not state its wavelengths. A nominal preset follows the data sheet; your instrument's own band table is better.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>From the raster's metadata</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Band table</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>A text file with the columns wavelength_um and fwhm_um, or with response curves. It replaces the sensor and the raster's own wavelengths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Calibrated thermal radiance, one band a wavelength, in any format QGIS opens.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Radiance unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The unit of the cube's values. The log says which was detected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>Detect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/cube.py" />
      <source>The bands are unknown. Give a raster (INPUT), a sensor (SENSOR) or a band table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Shortest wavelength (µm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Longest wavelength (µm)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/fields.py" />
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/layers.py" />
      <source>{name} is not a raster file. Export it as GeoTIFF first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature unit</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The unit of the temperatures written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Temperature</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>The surface's own (kinetic) temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Emissivity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>One band a wavelength. Bad and opaque bands are no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>Quality</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/retrieval.py" />
      <source>0 for a good pixel, or the sum of: 1 no data, 2 no temperature fits, 4 no convergence, 8 emissivity out of range, 16 little contrast with the sky, 32 cold pixel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{layer} has no field {field}. Choose one of: {fields}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../algorithms/shared/run.py" />
      <source>{name} cannot be loaded. Check its path.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>{name} is {value}. Give a value from {low} to {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>At {humidity:g} % humidity the lowest air alone holds more than the {water:g} cm of water vapour given. Correct one of the two, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/atmosphere/conditions.py" />
      <source>The profile runs from {bottom:.0f} to {top:.0f} m above sea level, but the ground is at {ground:.0f} m. Correct the ground elevation, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/atmosphere/spectra.py" />
      <source>The atmosphere is known from {first:.1f} to {last:.1f} µm, and no band lies within that. Check the bands' wavelengths and widths.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/atmosphere/transfer.py" />
      <source>From {height:g} m, a view {angle:g}° off nadir misses the ground. Lower one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/atmosphere_table.py" />
      <source>transmittance is a fraction from 0 to 1. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/atmosphere_table.py" />
      <source>no air is this bright. Give radiance in W/(m² sr µm).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/atmosphere_table.py" />
      <source>The atmosphere table {name} has {found} bands and the raster has {expected}. Make the table for this raster's bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/atmosphere_table.py" />
      <source>The atmosphere table {name} is for other bands: it has {found} where the raster has {expected}. Make the table for this raster's bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/band_metadata.py" />
      <source>The "{key}" metadata of {name} is not a list of numbers. Correct it, or give a band table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/band_table.py" />
      <source>{name} is over the limit of {limit} bands. Is it the right file?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/band_table.py" />
      <source>the band's width is impossible. Check it and its unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/band_table.py" />
      <source>a wavelength must be above zero. Correct it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/band_table.py" />
      <source>this response curve is empty. Fill it in, or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} holds {content}, not radiance. Pick the radiance cube; for a temperature image, use the single-band correction.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>Every thermal band of {name} is empty or marked bad. Check the file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>Bands left out as bad or empty: {numbers}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>{name} holds only no-data. Check the file and its no-data value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>as given</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>from the file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>detected</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>Radiance unit: {unit} ({how}). The scene's median brightness temperature is then {temperature:.0f} K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>That is unlikely. Check the unit (RADIANCE_UNIT) and the raster's scale factor.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/cube.py" />
      <source>The radiance unit of {name} cannot be told from its values, which are about {value:.4g}. Choose it (RADIANCE_UNIT). Temperatures and raw counts are not radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/envi.py" />
      <source>{name} lists {found} values of "{key}" for {count} bands. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/envi.py" />
      <source>{name} is truncated: it has {found} bytes, and its header describes {expected}. Copy the file again, or correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/envi.py" />
      <source>In {name}, "{key}" is missing or cannot be understood. Correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/envi.py" />
      <source>{name} is a header, and no data file lies beside it. Pick the data file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/envi_data.py" />
      <source>it ends early</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be read ({reason}). It may be damaged, cut short or of another kind: check the path, or copy the file again from its source.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>{name} cannot be written ({reason}). Check that the disk has room, that you may write to the folder, and that the file is not open in QGIS or another program.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/gdal_scope.py" />
      <source>unknown coordinate system</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>Two outputs would both be {path}. Give each its own name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>it is a folder</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>The result</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/outputs.py" />
      <source>{path} is also an input. Choose another name for the output.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/raster.py" />
      <source>not a raster</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/raster.py" />
      <source>{name} has no bands of its own. If it holds several datasets, add the one you need to QGIS and pick that layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/regrid.py" />
      <source>{name} has another size than the main raster, and one of the two is not georeferenced. Georeference both, or give them the same size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/report.py" />
      <source>Parameter</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/report.py" />
      <source>Value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the altitude is not in m above sea level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the pressure is not in hPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the temperature is not in the unit of its column.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>{name} has fewer than two complete levels. Add more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the pressure rises with altitude. Correct this level.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>altitude and pressure disagree. Give them in m and hPa.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the water vapour is not in ppmv.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the dew point is not in °C.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the humidity is not in percent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>the humidity looks like a fraction. Give it in percent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/sounding.py" />
      <source>Correct it, or leave the cell empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>The bands of {name} lie at {first:.2f}-{last:.2f} µm, outside the thermal infrared (7-14 µm). Pick a thermal raster; if this is one, give its sensor or a band table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>{name}: {count} bands, {first:.3f}-{last:.3f} µm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>The file gives no band widths, so they are taken as the band spacing.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>{name} does not state its wavelengths. Choose the sensor (SENSOR), or give a band table (BAND_TABLE).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>{name} does not state its band's width. Choose the sensor, or give a band table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>The chosen sensor or band table has {found} bands, and {name} has {expected}. Give a band table with a row for each of the raster's bands.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>The wavelengths in the file differ from the chosen bands, which are used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/spectral.py" />
      <source>The {sensor} preset is nominal. Give your instrument's band table if you can.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>{name} has two columns called {column}. Remove one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>{name} has no column {column} (its header: {found}). Add the column, or correct the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>column {column} is empty. Fill it in, or remove the line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>in column {column}, "{text}" may be a decimal or a number of thousands. Save the table with one decimal mark and no thousands separator.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>in column {column}, "{text}" is not a number. Correct or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>{name} is over the limit of {limit} lines. Is it the right file?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>{name} has no rows of data. Is it the right file?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>there are more values than column names. If commas are decimal marks here, separate the columns with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/table.py" />
      <source>{name}, line {line}: {message}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/text.py" />
      <source>{path} cannot be read ({reason}). Check the path and its permissions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/text.py" />
      <source>{name} is over the limit of {limit} MB for text. Is it the right file?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/text.py" />
      <source>{name} is not a text file. If it is a spreadsheet, save it as CSV.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/vectors.py" />
      <source>Feature {id}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/vectors.py" />
      <source>{name}: choose one of the endings {endings} for this layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/io/writer.py" />
      <source>{name}: TIRkit writes GeoTIFF (.tif) and ENVI (.dat, .bsq, .bil, .img). Choose one of these endings.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>This much water vapour is more than the air can hold. Choose a warmer climate, or give the air temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Transmittance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Path radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Sky radiance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Bands</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Wavelength, µm</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>from the profile</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>estimated from the humidity</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>typical for this climate and elevation; a measured value is better</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Water vapour: {water:.2f} cm ({source}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/atmosphere.py" />
      <source>Air at the ground ({elevation:.0f} m): {temperature:.1f} °C, {humidity:.0f} % humidity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/brightness_temperature.py" />
      <source>{count} values have no positive radiance and are no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/compensate.py" />
      <source>This cube is already compensated. Pick the at-sensor radiance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no temperature fits</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>no convergence</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>emissivity out of range</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>little contrast with the sky</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>cold pixel</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/layouts.py" />
      <source>good</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/nem.py" />
      <source>{count} clear bands, from {first:.2f} to {last:.2f} µm, decide the temperature.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/nem.py" />
      <source>{count} pixels are cold (below {temperature:.1f} K at {wavelength:.2f} µm) and are raised by {shift:.2f} K.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/nem.py" />
      <source>normal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/nem.py" />
      <source>transition</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/nem.py" />
      <source>cold</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/retrieval.py" />
      <source>The atmosphere table has no sky radiance, so the sky is taken as zero. Surfaces then come out too warm, the more so the lower their emissivity.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/retrieval.py" />
      <source>No pixel has data in every band. Mark the empty bands as bad, or repair the cube.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/retrieval.py" />
      <source>Retrieved {count} of {total} pixels with data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/retrieval.py" />
      <source>{count} pixels could not be retrieved and are no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/retrieval.py" />
      <source>{count} pixels are flagged in QUALITY: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/scene.py" />
      <source>The atmosphere is opaque in every band. Check the conditions or the table.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/scene.py" />
      <source>{count} bands do not see the ground and become no-data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/jobs/scene.py" />
      <source>The input is already compensated, so only the sky is corrected.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/radiometry/bands.py" />
      <source>Each band needs a centre, and a width above zero and below its centre. Check the band widths and their unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../core/separation/nem.py" />
      <source>No usable band lies in the chosen wavelength range. The usable bands span {first:.2f}-{last:.2f} µm: give a range within that, in µm.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
