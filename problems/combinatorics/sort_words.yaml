type: combinatorics.sort_words
method: comparison
title: "Four words, lexicographic order"
source: constructed
input: {words: [bca, abc, cab, acb], order: lexicographic}
expect:
  sorted: [abc, acb, bca, cab]
reject:
  - {sorted: [abc, acb, cab, bca]}
---
type: combinatorics.sort_words
title: "Four words, reverse order"
source: constructed
input: {words: [bca, abc, cab, acb], order: reverse}
expect:
  sorted: [cab, bca, acb, abc]
---
type: combinatorics.sort_words
title: "Four words, antilexicographic order"
source: constructed
input: {words: [bca, abc, cab, acb], order: antilexicographic}
expect:
  sorted: [abc, acb, cab, bca]
---
type: combinatorics.sort_words
title: "An alphabet of one's own, a prefix and the empty word"
input: {words: [ab, b, eps, ba, a], alphabet: [b, a]}
expect:
  sorted: [eps, b, ba, a, ab]
