#pragma once

#include <QLoggingCategory>

namespace camtune {

// Each is silent unless QT_LOGGING_RULES switches it on, as with "camtune.*.debug=true".
Q_DECLARE_LOGGING_CATEGORY(linkLog)
Q_DECLARE_LOGGING_CATEGORY(transactionLog)
Q_DECLARE_LOGGING_CATEGORY(guardLog)
Q_DECLARE_LOGGING_CATEGORY(recordLog)
Q_DECLARE_LOGGING_CATEGORY(storeLog)

/// Ends the program in every build if the condition is false. The journal then lets the user recover, which is safer
/// than to go on writing to a camera.
#define CAMTUNE_ASSERT(...) ((__VA_ARGS__) ? void() : qt_assert(#__VA_ARGS__, __FILE__, __LINE__))

} // namespace camtune
