from camera_flight import field_of_view, write_camera_files, write_readings
from simulated_flight import Flight

__all__ = ["flightmap"]

_FLIGHT = Flight(strips=2, per_strip=3, columns=160)


def flightmap(folder):
    plots = write_readings(folder / "plots.geojson", _FLIGHT, [(0, 0), (10, 0), (0, 12), (10, 12)])
    return {
        "INPUT": write_camera_files(folder / "flight", _FLIGHT),
        "AIR_TEMPERATURE": 22,
        "HUMIDITY": 50,
        "PLOTS": plots,
        "FIELD": "t",
        "ZONES": plots,
        "FIELD_OF_VIEW": field_of_view(_FLIGHT),
    }
