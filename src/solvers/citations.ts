/** The papers that more than one part of the package cites. */
export const BINARY_MERGE_PAPER =
  'Juhos, Tóth and van Hemert, "Binary merge model representation of the graph colouring problem" (2004)';

export const INTEGER_MERGE_PAPER =
  'Juhos and van Hemert, "Improving graph colouring algorithms and heuristics using a novel representation" (2006)';

export const ORDERING_PAPER =
  'Croitoru, Luchian, Gheorghies and Apetrei, "A new genetic graph coloring heuristic" (2002)';

export const CRITICAL_PAPER =
  'Herrmann and Hertz, "Finding the chromatic number by means of critical graphs" (2002)';

export const CONFLICT_PAPER =
  'Marappan and Sethumadhavan, "A new genetic algorithm for graph coloring" (2013)';
