format: 1
title: Frozen sample
document: Sample rules
description: Invented values, in every construct of format 1. Never edit these files.
