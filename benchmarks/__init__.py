"""Speed, memory and accuracy, each measured against a floor in the same run."""
