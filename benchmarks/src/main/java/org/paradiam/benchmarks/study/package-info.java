/**
 * The arithmetic of the study in {@code results/}. It reads nothing but the tables of races that
 * {@code paradiam report --format races} writes, and takes every verdict from them.
 */
@NullMarked
package org.paradiam.benchmarks.study;

import org.jspecify.annotations.NullMarked;
