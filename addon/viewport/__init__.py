"""Draws smoke and fire in the 3D Viewport, with the `gpu` module."""
