"""What a study is: its settings, logic tree and sites, and its file."""
