package dev.kleene.arithmetic;

import dev.kleene.Part;
import java.math.BigInteger;

/** A demand that a word starts with, ends with or contains a letter so many times in a row. */
public record Run(Part part, int letter, BigInteger length) implements Demand {}
