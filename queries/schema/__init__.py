"""The graph's declaration, and the model as its properties."""
