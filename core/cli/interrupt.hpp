// Ctrl-C, and a polite request to terminate, as a wish to stop with the best plan so far.
#pragma once

namespace hazroute::cli {

// From now on such a signal only sets the wish. Another one, a few seconds later, ends the program.
void catch_interrupts();
bool interrupted();

}  // namespace hazroute::cli
