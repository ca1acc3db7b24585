"""What Jupyter's messages mean, however they travel: over ZeroMQ, or within a browser."""
