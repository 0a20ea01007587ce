"""What wraps every method: the rotation, the plane, blocks and tiles; the field and its kinematics."""
