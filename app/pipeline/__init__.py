"""From files to the graph and its findings. The commands, the Python API and the workbench all call this."""
