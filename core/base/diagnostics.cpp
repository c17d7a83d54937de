#include "core/base/diagnostics.h"

namespace camtune {

Q_LOGGING_CATEGORY(linkLog, "camtune.link", QtWarningMsg)
Q_LOGGING_CATEGORY(transactionLog, "camtune.transaction", QtWarningMsg)
Q_LOGGING_CATEGORY(guardLog, "camtune.guard", QtWarningMsg)
Q_LOGGING_CATEGORY(recordLog, "camtune.record", QtWarningMsg)
Q_LOGGING_CATEGORY(storeLog, "camtune.store", QtWarningMsg)

} // namespace camtune
