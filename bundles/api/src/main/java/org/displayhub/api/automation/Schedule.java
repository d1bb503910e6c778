package org.displayhub.api.automation;

/**
 * When to run a scene.
 *
 * @param label a name for people; may be empty
 * @param cron five fields as in a crontab, or six with the seconds first
 * @param zone a time zone such as {@code Europe/Berlin}; empty stands for the hub's, which is then stored
 */
public record Schedule(String id, String label, String cron, String zone, String scene, boolean enabled) {}
