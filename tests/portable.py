"""The tests that one platform is enough for, which `--skip-portable` leaves out.

Each pattern is searched for in a test's id. A test belongs here if it reads only our sources, or
if it spends long on a figure of accuracy with code that quicker tests run on every platform.
"""

PORTABLE = (
    # Sources, docs and packages
    r"test_(docs|publishing)\.py",
    r"test_core_runs_the_python_guide_without_qgis",
    # Figures of accuracy
    r"test_\w*(accuracy|real_flights)\.py",
    r"test_level\.py::test_(two_flights_agree|the_river_is_even)",
    r"test_drift\.py::test_(two_real|shutter_events)",
    r"test_repair\.py::test_faults_are_repaired_and_marked",
    r"test_identify\.py::test_field_spectra",
    r"test_in_scene\.py::test_recovers_transmittance",
    r"test_orientation\.py::test_(a_flight_that_changes|a_frame_with_a_wrong|a_solar|ground_that)",
    r"test_orthomosaic\.py::test_(a_slope_across|a_bowl_is|a_tilt_that_wanders)",
    r"test_retrieve\.py::test_(what_is_no_radiance|a_measurement_narrows|other_skies|one_surface)",
    r"test_retrieve\.py::test_geometry_and_smile.*heights0",
    r"test_real_cubes\.py::test_(.*\[dry\]|the_published|the_error_from|plants_beside|a_rectified)",
    r"test_quiet_runs\.py::test_hot_cold_and_night_cubes",
    r"test_spectroscopy\.py::test_interpolated_table",
    # Long runs of steps that are each run alone too
    r"test_campaign\.py",
    r"test_flight_map\.py::test_progress_only_rises",
    r"test_translations\.py::test_ids_and_results.*\[(fitatmosphere|flightmap|retrieve)\]",
)
