"""The dock and the menu: all that only the QGIS desktop loads."""
