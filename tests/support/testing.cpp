#include "tests/support/testing.h"

#include "core/base/files.h"
#include "core/capture/capture.h"

#include <QDir>
#include <QTemporaryDir>

namespace camtune::test {
namespace {

/// Each test gets empty folders, so that none sees another's simulator, backups or settings.
class FreshHome final : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        home_.emplace();
        qputenv("XDG_DATA_HOME", home_->filePath("data").toUtf8());
        qputenv("XDG_CONFIG_HOME", home_->filePath("config").toUtf8());
        qputenv("CAMTUNE_SCRATCH", home_->path().toUtf8());
    }

    void OnTestEnd(const testing::TestInfo& /*test*/) override { home_.reset(); }

    std::optional<QTemporaryDir> home_;
};

} // namespace

int runTests(int argc, char** argv, const std::function<std::shared_ptr<void>()>& makeApplication) {
    QTemporaryDir runtime;
    qputenv("XDG_RUNTIME_DIR", runtime.path().toUtf8());
    qputenv("LC_ALL", "C.UTF-8");
    if (!qEnvironmentVariableIsSet("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");
    testing::InitGoogleMock(&argc, argv);
    testing::UnitTest::GetInstance()->listeners().Append(new FreshHome);
    const std::shared_ptr<void> application = makeApplication();
    const int status = RUN_ALL_TESTS();
    runtime.remove();
    return exitPastHungSources(status);
}

QString scratchPath(const QString& name) {
    QString path = qEnvironmentVariable("CAMTUNE_SCRATCH") + '/' + name;
    QDir().mkpath(QFileInfo(path).path());
    return path;
}

QString scratchFile(const QString& name, const QByteArray& content) {
    must(writeFile(scratchPath(name), content));
    return scratchPath(name);
}

QByteArray contentOf(const QString& path) {
    return must(readFile(path, 64 * mebibyte));
}

QString sourcePath(const QString& relative) {
    return CAMTUNE_SOURCE_DIR "/" + relative;
}

QString makersFile(const QString& start) {
    const QDir folder(dataPath("genicam/xml"));
    return folder.filePath(folder.entryList({start + '*'}).value(0, "missing.xml"));
}

QString dataPath(const QString& relative) {
    const QString folder = qEnvironmentVariable("CAMTUNE_TEST_DATA");
    return folder.isEmpty() ? folder : folder + '/' + relative;
}

} // namespace camtune::test
