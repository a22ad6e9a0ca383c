notes: The shear retention factor of slab S1, as in Eder et al. (2010), section 3.3.3.
base: ../s1.yaml
vary:
  concrete.beta: [0.01, 0.025, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.7, 1]
