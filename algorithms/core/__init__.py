"""The science, on numpy, scipy and pyproj alone."""
