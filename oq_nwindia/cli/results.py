def compare():pass
def export():pass
def verify():pass
