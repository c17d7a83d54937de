#pragma once

namespace camtune {

/// Lets the window's thread go first when the cores are short. Where the system cannot, it does nothing.
void yieldThisThreadToTheWindow();

} // namespace camtune
