/** Pictures of automata, trees and spans, as SVG, DOT and Mermaid. */
@NullMarked
package dev.kleene.app.draw;

import org.jspecify.annotations.NullMarked;
