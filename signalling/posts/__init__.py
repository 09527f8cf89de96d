"""What each post can see, and nothing more: plain data for a screen to draw."""
