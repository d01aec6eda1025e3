#include <QApplication>
#include <QTemporaryDir>
#include <gtest/gtest.h>

// Widget tests need no display, and keep their settings and autosaves out of the user's.
int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, home.path().toUtf8());
    }
    // Neither do the programs that they start speak the user's language.
    qputenv("LANGUAGE", "en");
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariable("ROUTEWRIGHT_TEST_PLATFORM", QStringLiteral("offscreen")).toUtf8());
    testing::InitGoogleTest(&argc, argv);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName(QStringLiteral("Routewright"));
    QLocale::setDefault(QLocale::c());
    return RUN_ALL_TESTS();
}
