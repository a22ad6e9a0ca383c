# An interior column of an office floor of the 1970s, with no shear reinforcement, that is to carry more.
name: Floor of the 1970s
floor: { span: 6000, storey: 3000 }
slab: { thickness: 220 }
column: { size: 350 }
concrete: { class: C25/30 }
reinforcement:
  fy: 460
  tension: { diameter: 20, spacing: 125, cover: 20 }
  compression: { diameter: 14, spacing: 150, cover: 20 }
design: { VEd: 500, fyk: 420 }
