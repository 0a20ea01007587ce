"""Between QGIS and arrays: reading layers, writing rasters and features, styles."""
