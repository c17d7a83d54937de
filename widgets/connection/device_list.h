#pragma once

#include <QComboBox>
#include <vector>

namespace camtune {

/// What has been found, each by a name that a user knows. Anything else can be typed.
class DeviceList : public QComboBox {
public:
    struct Entry {
        QString label;
        QString value;
        bool simulated = false;
    };

    explicit DeviceList(const char* name);

    /// Keeps what has been chosen.
    void offer(const std::vector<Entry>& entries);
    bool hasRealEntry() const { return !real_.empty(); }
    /// If nothing has been chosen, and there is just one real entry.
    void chooseTheOnlyOne();

    QString value() const;
    void setValue(const QString& value);

private:
    QStringList real_;
};

/// A library's address is its path, with "#1" after it for its second device.
QString withDeviceNumber(const QString& address, int number);
std::pair<QString, int> splitDeviceNumber(const QString& address);

} // namespace camtune
