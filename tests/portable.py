"""The tests that one platform is enough for, which `--skip-portable` leaves out.

Each pattern is searched for in a test's id. A test belongs here if it reads only our sources, or
if it spends long with code that quicker tests run on every platform.
"""

PORTABLE = (
    # Sources, docs and packages
    r"test_(docs|publishing)\.py",
    r"test_core_runs_the_python_guide_without_qgis",
    # Figures of accuracy
    r"test_\w*(accuracy|real_flights)\.py",
    r"test_drift\.py::test_(two_real|shutter_events)",
    r"test_repair\.py::test_faults_are_repaired_and_marked",
    r"test_identify\.py::test_(field_spectra|sample_scene_comes_out_right)",
    r"test_sam\.py::test_(mean_removed_measure_names|field_spectra)",
    r"test_vicarious\.py::test_bounds_cover",
    r"test_navigation\.py::test_(control_points_name|six_points)",
    r"test_compare\.py::test_(the_shift_is_removed_even|shifts_between_real)",
    r"test_in_scene\.py::test_recovers_transmittance",
    r"test_orientation\.py::test_(a_flight_that_changes|a_frame_with_a_wrong|a_solar|ground_that)",
    r"test_orthomosaic\.py::test_(a_slope_across|a_bowl_is|a_tilt_that_wanders)",
    r"test_retrieve\.py::test_(what_is_no_radiance|a_measurement_narrows|other_skies|one_surface)",
    r"test_retrieve\.py::test_(cold_water|a_wrong_table|a_compensated)",
    r"test_retrieve\.py::test_geometry_and_smile.*heights0",
    r"test_real_cubes\.py::test_(.*\[dry\]|the_published|the_error_from|plants_beside|a_rectified)",
    r"test_real_cubes\.py::test_(with_one_distance|without_repair|small_real|the_calibrations)",
    r"test_checks\.py::test_whole_numbers_that_have_lost",
    r"test_quiet_runs\.py::test_the_sample_scene\[(fitatmosphere|retrieve)",
    r"test_quiet_runs\.py::test_hot_cold_and_night_cubes",
    r"test_spectroscopy\.py::test_interpolated_table",
    # Long runs of steps that are each run alone too
    r"test_campaign\.py",
    r"test_flight_map\.py::test_(progress_only_rises|a_lens_that|frames_that_are_already)",
    r"test_flight_map\.py::test_(brightness_readings|plots_of_many|missing_weather)",
    r"test_plot_statistics\.py::test_a_retrieved_map",
    r"test_dock\.py::test_two_clicks",
    r"test_dock_sources\.py::test_ranges_replace",
    r"test_concurrent_runs\.py",
    r"test_models\.py::test_(a_scan_takes|minerals_are_named_from|in_scene|flight_line_agrees)",
    r"test_models\.py::test_(a_raw_line|frames_become|calibration_is_that)",
    r"test_models\.py::test_runs_in_batch_mode\[model_(line|mosaic|retrieve)",
    r"test_(batch|every_algorithm)\.py.*[-\[]fitatmosphere",
    r"test_translations\.py::test_ids_and_results.*\[(fitatmosphere|flightmap|retrieve)\]",
    # Starts of qgis_process. These six have every kind of input and output among them.
    r"test_runs_through_qgis_process"
    r"\[(?!(blackbody|compare|importframes|nem|orientframes|plotstatistics)\])",
)
