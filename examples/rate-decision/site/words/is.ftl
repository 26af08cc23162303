site-name = Dæmabankinn
site-title = Dæmabankinn: stýrivextir útskýrðir
site-tagline = Stýrivextir útskýrðir
