"""What every source model yields. Each folder is one way to make or thin one."""
