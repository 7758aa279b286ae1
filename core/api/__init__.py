"""The functions behind the names at the top of `tirkit.core`. They join arrays to the jobs."""
