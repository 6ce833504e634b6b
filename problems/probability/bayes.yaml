type: probability.bayes
method: bayes
title: "An urn that may have lost five balls"
source: Rybin, example 1.149
input: {priors: {A0: 3/4, A1: 1/4}, likelihoods: {A0: 1/2, A1: 2/3}}
expect:
  total: 13/24
  possible: true
  posteriors: {A0: 9/13, A1: 4/13}
  steps:
    hypotheses:
      - [3/4, 1/2, 3/8, 9/13]
      - [1/4, 2/3, 1/6, 4/13]
reject:
  - {total: 0.5417}
  - {posteriors: {A0: 3/8, A1: 1/6}}
---
type: probability.bayes
title: "Phones from three makers"
source: Rybin, example 1.150
input: {priors: {H1: 15, H2: 25, H3: 10}, likelihoods: {H1: 0.8, H2: 0.65, H3: 0.9}}
expect:
  total: 0.745
  possible: true
  posteriors: {H1: 48/149, H2: 65/149, H3: 36/149}
  steps:
    hypotheses:
      - [0.3, 0.8, 0.24, 48/149]
      - [0.5, 0.65, 0.325, 65/149]
      - [0.2, 0.9, 0.18, 36/149]
---
type: probability.bayes
title: "Two kinds of flu"
source: Rybin, example 1.151
input: {priors: {GA: 0.6, GB: 0.4}, likelihoods: {GA: 0.85, GB: 0.35}}
expect:
  total: 0.65
  possible: true
  posteriors: {GA: 51/65, GB: 14/65}
  steps:
    hypotheses:
      - [0.6, 0.85, 0.51, 51/65]
      - [0.4, 0.35, 0.14, 14/65]
---
type: probability.bayes
title: "Which pack of cards"
source: Rybin, example 1.152
input: {priors: {K36: 1/2, K52: 1/2}, likelihoods: {K36: 1/36, K52: 1/52}}
expect:
  total: 11/468
  possible: true
  posteriors: {K36: 13/22, K52: 9/22}
  steps:
    hypotheses:
      - [1/2, 1/36, 1/72, 13/22]
      - [1/2, 1/52, 1/104, 9/22]
---
type: probability.bayes
title: "Kind and unkind examiners"
source: Rybin, example 1.153
input: {priors: {H1: 3, H2: 9}, likelihoods: {H1: 0.6, H2: 0.9}}
expect:
  total: 0.825
  possible: true
  posteriors: {H1: 2/11, H2: 9/11}
  steps:
    hypotheses:
      - [0.25, 0.6, 0.15, 2/11]
      - [0.75, 0.9, 0.675, 9/11]
---
type: probability.bayes
title: "Three cards in a row from the short pack"
source: constructed
input: {priors: {K36: 1, K52: 1}, likelihoods: {K36: 1, K52: 9/13}, repeat: 3}
expect:
  total: 1463/2197
  possible: true
  posteriors: {K36: 2197/2926, K52: 729/2926}
  steps:
    hypotheses:
      - [1/2, 1, 1/2, 2197/2926]
      - [1/2, 729/2197, 729/4394, 729/2926]
