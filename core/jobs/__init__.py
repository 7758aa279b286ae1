"""Whole tasks from files to files. They join `io` to the physics; algorithms call them."""
