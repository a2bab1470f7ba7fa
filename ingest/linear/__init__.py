"""What readers share whose formats have long tracks with things placed along them."""
