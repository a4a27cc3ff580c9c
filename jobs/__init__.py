"""What each algorithm does, without QGIS: parameters in; fields, values and report sections out."""
