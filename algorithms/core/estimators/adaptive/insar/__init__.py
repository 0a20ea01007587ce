"""Line-of-sight and vertical rates, fitted together with the stations."""
