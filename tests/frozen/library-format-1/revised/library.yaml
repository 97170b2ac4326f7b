format: 1
title: Frozen sample, revised
document: Sample rules, revision A
extends: base
