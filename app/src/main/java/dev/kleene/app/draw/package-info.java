/** Pictures of automata, trees and spans, as SVG, DOT and Mermaid; and railroad diagrams. */
@NullMarked
package dev.kleene.app.draw;

import org.jspecify.annotations.NullMarked;
