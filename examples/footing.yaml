# A pad footing. It is modelled upside down, as a slab is: the column below, and the soil on the tension face.
name: Pad footing
slab: { size: 1700, thickness: 400 }
column: { size: 350 }
support: { shape: soil } # uniform pressure; load.eccentricity makes it linear
concrete: { class: C30/37 }
reinforcement:
  fy: 550
  tension: { diameter: 20, spacing: 125, cover: 50 }
