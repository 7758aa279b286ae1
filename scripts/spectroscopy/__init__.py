"""Line-by-line absorption, from which scripts/build_absorption.py makes the shipped table."""
