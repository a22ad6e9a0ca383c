name: s1-shearhead-study
notes: Slab S1 without and with a shearhead, as in Eder et al. (2010), section 4.3.
cases:
  - { name: S1, base: ../s1.yaml }
  - { name: S1 with a shearhead, base: ../s1-shearhead.yaml }
