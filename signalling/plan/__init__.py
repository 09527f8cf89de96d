"""Line files, the track graph, and everything that is derived from them."""
