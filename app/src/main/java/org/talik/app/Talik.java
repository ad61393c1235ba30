package org.talik.app;

import org.talik.app.cli.TalikCommand;

/**
 * The entry point. It must not extend Application, or JavaFX refuses to start from the class path.
 */
public final class Talik {
  private Talik() {}

  public static void main(String[] arguments) {
    System.exit(TalikCommand.run(arguments, System.out, System.err));
  }
}
