"""Using several cores, with the results of using one."""
