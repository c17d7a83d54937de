#include "widgets/connection/device_list.h"

#include "core/base/files.h"
#include "core/base/vendor_library.h"

#include <QLineEdit>

namespace camtune {

DeviceList::DeviceList(const char* name) {
    setObjectName(name);
    setEditable(true);
    setInsertPolicy(NoInsert);
    setCompleter(nullptr);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    connect(this, &QComboBox::activated, this, [this] { lineEdit()->home(false); });
}

void DeviceList::offer(const std::vector<Entry>& entries) {
    const QString chosen = value();
    {
        const QSignalBlocker quiet(this);
        clear();
        real_.clear();
        for (const Entry& entry : entries) {
            addItem(entry.label, entry.value);
            setItemData(count() - 1, entry.value.toHtmlEscaped(), Qt::ToolTipRole);
            if (!entry.simulated)
                real_ << entry.value;
        }
        setValue(chosen);
    }
    Q_EMIT currentTextChanged(currentText());
}

void DeviceList::chooseTheOnlyOne() {
    if (value().isEmpty() && real_.size() == 1)
        setValue(real_.front());
}

QString DeviceList::value() const {
    // Two entries may have the same label.
    const int listed = itemText(currentIndex()) == currentText() ? currentIndex() : findText(currentText());
    return listed >= 0 ? itemData(listed).toString() : unquotedPath(currentText());
}

void DeviceList::setValue(const QString& value) {
    const int listed = findData(value);
    setCurrentIndex(listed);
    setEditText(listed >= 0 ? itemText(listed) : value);
    if (listed >= 0)
        lineEdit()->home(false);
}

QString withDeviceNumber(const QString& address, int number) {
    return number > 0 ? splitDeviceNumber(address).first + '#' + QString::number(number) : address;
}

std::pair<QString, int> splitDeviceNumber(const QString& address) {
    const LibraryAddress library = LibraryAddress::parse(address).value_or(LibraryAddress{address});
    return {library.path, static_cast<int>(library.index)};
}

} // namespace camtune
