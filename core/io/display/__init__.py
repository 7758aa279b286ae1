"""What people look at: styles, plots and reports."""
