"""What any ALGOL 60 program needs: arithmetic, arrays, parameters and jumps."""
