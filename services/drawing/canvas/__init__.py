"""What all drawings are made with: geometry, symbols, labels and the style sheet."""
